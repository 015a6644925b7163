import fc from 'fast-check';
import { badAibling, networkOf, wilsenroth } from '../../../test/support/dossiers';
import { allForms, formById } from '../../rulebook/forms/forms';
import { procedureOn } from '../../rulebook/signal-help';
import { readInstructions } from '../../orders/content/read-instructions';
import { wordOrder } from '../../orders/content/word-order';
import { mainSignalsOfDesk } from './desk-signals';
import { rulesAt } from './local-notes';
import { proposalOf } from './proposal';
import { siteOf } from './site';
import { walk } from './walk';

const procedure = procedureOn('2026-03-02');

function deskOf(data) {
  const network = networkOf(data);
  const workplace = network.all('workplace').find(({ content }) => content.book).content;
  return {
    network,
    workplace,
    signals: mainSignalsOfDesk(network, workplace),
    places: (code) => network.content('place', code),
  };
}

/** Gives the chosen answers, and the first on offer to every other question. */
function consult(data, key, chosen = {}, form = formById('ril408-2025')) {
  const { network, workplace, signals, places } = data.network ? data : deskOf(data);
  const site = siteOf(
    network,
    workplace,
    signals.find((signal) => signal.key === key),
  );
  const answers = {};
  let walked;
  while ((walked = walk(procedure, network, site, answers)).open && !walked.open.given) {
    const { key: asked, answers: offered } = walked.open;
    answers[asked] = typeof chosen === 'function' ? chosen(offered) : (chosen[asked] ?? offered[0].id);
    expect(offered.map(({ id }) => id)).toContain(answers[asked]);
  }
  const order = () => readInstructions(form, proposalOf(procedure, form, site, walked), places);
  return {
    ...walked,
    site,
    network,
    order,
    asked: walked.answered.map((question) => question.key),
    offered: (asked) => walked.answered.find((question) => question.key === asked).answers.map(({ id }) => id),
    sentences: () =>
      wordOrder(form, order().value, places).instructions.map(({ number, sentence }) => `${number}: ${sentence}`),
  };
}

const lastTrainUnknown = { clearance: 'unknown-train' };
const section = (data, index) => data.books[0].blockSections[index];

describe('in Bad Aibling', () => {
  it('asks at Zbk 313 first about the opposing train, and about the crossing at km 28,795 alone', () => {
    const { answered, asked } = consult(badAibling(), '313');
    expect(answered[0].question).toBe('Ist der letzte Zug aus Richtung Kolbermoor in Bad Aibling angekommen?');
    expect(asked).toEqual([
      ...['opposing-train', 'block-fault', 'clearance', 'check', 'neighbour-lock'],
      ...['crossing 28,795', 'notified', 'conflicting-moves'],
    ]);
  });

  it('goes no further while the opposing train may be out', () => {
    const { open, answered } = consult(badAibling(), '313', { 'opposing-train': 'no' });
    expect([answered, open.given.halts]).toEqual([[], expect.stringContaining('Kein Ersatzsignal')]);
  });

  it('offers neither shortcut towards Kolbermoor, and reading the indications towards Heufeld', () => {
    expect(consult(badAibling(), 'MBAI/N 1').offered('clearance')).toEqual(['check', 'arrived-only', 'unknown-train']);
    expect(consult(badAibling(), 'MHEU/N 102').offered('clearance')).toContain('indications');
  });

  it("runs on sight through two sections by the book's Selbstblock, where the plant's Zentralblock needs one", () => {
    const onSight = (data) => consult(data, 'MBAI/N 1', lastTrainUnknown).sentences()[1];
    expect(onSight(badAibling())).toContain('von Asig N 1, Bf Bad Aibling bis Esig A 200, Bf Kolbermoor');
    expect(onSight(badAibling((d) => (section(d, 2).blockType = 'zb65-ohne-streckengruppe')))).toContain('bis Sbk 313');
  });

  it('puts an unsecured crossing into a Befehl 8, after passing the signal and running on sight', () => {
    expect(consult(badAibling(), '314', { ...lastTrainUnknown, 'crossing 28,795': 'no' }).sentences()).toEqual([
      '1: Darf vorbeifahren am Signal Sbk 314.',
      '6: Fahren auf Sicht zwischen Bf Kolbermoor und Bf Bad Aibling von Sbk 314 bis Esig F, Bf Bad Aibling.',
      expect.stringMatching(/^8: Muss halten vor BÜ zwischen Bf Kolbermoor und Bf Bad Aibling in km 28,795 /),
    ]);
  });

  it('finds the crossing behind an exit signal whose km the book lacks', () => {
    expect(consult(badAibling(), 'MBAI/N 2').site.crossings.map(({ km }) => km)).toEqual(['27,975']);
  });

  it('shows the local rule on confirming the Räumungsprüfung, and none on other matters', () => {
    const { network, site } = consult(badAibling(), '313');
    expect(rulesAt(procedure, network, site).map(({ key }) => key)).toEqual(['408.0244 3 (2)']);
  });
});

describe('in Wilsenroth', () => {
  it('offers the Blockabschnittsprüfung on the Zentralblock, and says what it lacks for the Relaisblock', () => {
    const [central, relay] = ['FWTH/N 1', 'FWTH/P 1'].map((key) => consult(wilsenroth(), key));
    expect([central.asked[1], central.offered('clearance')[1], central.caveats]).toEqual([
      'block-fault',
      'block-section-test',
      [],
    ]);
    expect([relay.asked[1], relay.offered('clearance')[1]]).toEqual(['clearance', 'arrived-only']);
    expect(relay.caveats[0].text).toContain('kennt Bebu nicht');
  });

  it.each([
    ['the book does not list it', (d) => delete d.books[0].permissions],
    ['the book prescribes Räumungsprüfung auf Zeit', (d) => (section(d, 1).timedClearanceCheck = true)],
    ['the plant has Selbstblock', (d) => (d.plants[0].blockSections[1].blockType = 'selbstblock')],
    ['the book has Selbstblock', (d) => (section(d, 1).blockType = 'selbstblock')],
    ['there are no axle counters', (d) => (section(d, 1).detection = 'track-circuits')],
  ])('offers no Blockabschnittsprüfung where %s', (_, change) => {
    expect(consult(wilsenroth(change), 'FWTH/N 1').offered('clearance')).not.toContain('block-section-test');
  });

  it('forbids the Blockabschnittsprüfung while an indicator is lit', () => {
    const { open } = consult(wilsenroth(), 'FWTH/N 1', {
      clearance: 'block-section-test',
      'block-section-test': 'yes',
    });
    expect(open.given.halts).toContain('nicht zulässig');
  });

  it('orders running on sight after a block fault, which Zs 7 may not replace', () => {
    const help = consult(wilsenroth(), 'FWTH/N 1', { 'block-fault': 'yes', reset: 'no' }, formById('ril408-2015'));
    expect(help.offered('clearance')).not.toContain('block-section-test');
    expect(help.sentences()[1]).toMatch(/^12: Sie müssen auf Sicht fahren .* bis Sbk 11\. Grund Nr\. 1\.$/);
    expect(help.reminders[0].text).toContain('Zs 7');
  });

  it.each([
    ['manual', ['permission']],
    ['fetchable', ['permission', 'neighbour-lock']],
    ['none', ['neighbour-lock']],
  ])('asks, where the Erlaubnis changes as %s, about %j', (change, expected) => {
    const { asked } = consult(
      wilsenroth((d) => (section(d, 0).permissionChange = change)),
      'FWTH/P 1',
    );
    expect(asked.filter((key) => /permission|neighbour/.test(key))).toEqual(expected);
  });

  it('asks about no opposing train on double track, unless it is worked both ways', () => {
    const first = (line) =>
      consult(
        wilsenroth((d) => Object.assign(d.lines[0], line)),
        '11',
      ).asked[0];
    expect([first({ tracks: 2 }), first({ tracks: 2, bidirectional: true })]).toEqual([
      'block-fault',
      'opposing-train',
    ]);
  });

  it('asks at an entry signal about the station alone', () => {
    expect(consult(wilsenroth(), 'FWTH/A').asked).toEqual(['crossing 21,566', 'notified', 'conflicting-moves']);
  });

  it('drops no question where the book says nothing of the track', () => {
    const bare = wilsenroth((d) => {
      d.books[0].signals = [{ name: 'N 1', place: 'FWTH' }];
      d.plants = [];
    });
    const { asked, caveats } = consult(bare, 'FWTH/N 1');
    expect(asked).toEqual(expect.arrayContaining(['opposing-train', 'block-fault', 'clearance', 'crossing 23,883']));
    expect(caveats).toEqual([{ text: expect.stringContaining('alle Fragen') }]);
  });
});

it('ends, at every signal and whatever the answers, in an order that each form accepts', () => {
  const spots = [badAibling(), wilsenroth()].map(deskOf).flatMap((desk) => desk.signals.map(({ key }) => [desk, key]));
  fc.assert(
    fc.property(
      fc.constantFrom(...spots),
      fc.constantFrom(...allForms()),
      fc.infiniteStream(fc.nat()),
      ([desk, key], form, dice) => {
        const pick = (offered) => {
          const onward = offered.filter(({ halts }) => !halts);
          return onward[dice.next().value % onward.length].id;
        };
        expect(consult(desk, key, pick, form).order().faults).toBeUndefined();
      },
    ),
    { numRuns: 60 },
  );
});
