import { badAibling, networkOf, weil, wilsenroth } from '../../../test/support/dossiers';
import { befehl, past } from '../../../test/support/orders';
import { contentOf } from '../drafting';
import { holdAgainstBook } from './hold-against-book';
import { claimKey } from './sections';

function held(data, code, instructions, towards = undefined) {
  const network = networkOf(data);
  const desk = { network, workplace: network.content('workplace', code) };
  const content = contentOf(desk, { instructions });
  const { verdict, conflicts, claims, destinations } = holdAgainstBook(
    desk,
    content.form,
    content.instructions,
    towards,
  );
  return {
    warnings: verdict.warnings.map(({ code }) => code),
    unchecked: verdict.unchecked.map(({ code }) => code),
    gaps: verdict.radioGaps.map(({ phrase }) => phrase.de),
    conflicts: conflicts.map(({ phrase }) => phrase.en),
    claims: claims.map((claim) => claimKey(claim) + (claim.isAssumed ? '?' : '')),
    destinations,
  };
}

const atBadAibling = (...instructions) => held(badAibling(), 'MBAI', instructions);

describe('a restrictive order', () => {
  const east = { from: 'MBAI', to: 'MKMR' };
  const la = { from: 'MAFW', to: 'MBRM', fromKm: '19,0', toKm: '20,0' };

  it.each([
    ['a crossing in the book', '8', { ...east, crossings: ['28,795', '30,834'] }, []],
    ["a crossing in the book's station", '8', { place: 'MKMR', crossings: ['32,396'] }, []],
    ['no crossing at that km', '8', { ...east, crossings: ['28,759'] }, ['no-such-crossing']],
    ['a crossing of another section', '8', { ...east, crossings: ['25,095'] }, ['km-outside-section']],
    ['a crossing of another station', '8', { place: 'MKMR', crossings: ['27,975'] }, ['km-outside-section']],
    ['a km far off the line', '8', { ...east, crossings: ['99'] }, ['no-such-crossing', 'km-outside-section']],
    ['crossings in the wrong order', '8', { ...east, crossings: ['30,834', '28,795'] }, ['km-against-direction']],
    ['km against the direction', '5', { ...east, fromKm: '31', toKm: '30', speed: 30 }, ['km-against-direction']],
    ['falling km westwards', '5', { from: 'MKMR', to: 'MBAI', fromKm: '31', toKm: '30', speed: 30 }, []],
    ["a speed above the La's", '5', { ...la, speed: 40 }, ['speed-above-la']],
    ["the La's own speed", '5', { ...la, speed: 30 }, []],
    ['a higher speed beside the La', '5', { ...la, toKm: '19,5', speed: 40 }, []],
    ['an unknown place', '6', { from: 'MBAI', to: 'Kleinstadt' }, ['unknown-place']],
    ['an unknown signal', '32', { signal: { kind: 'Esig', name: 'G', place: 'MBAI' } }, ['no-such-signal']],
  ])('with %s', (_, number, fields, warnings) => {
    expect(atBadAibling(befehl(number, fields))).toMatchObject({ warnings, conflicts: [], claims: [] });
  });

  it("heeds only its own direction's La", () => {
    const oneWay = badAibling((d) => (d.la = d.la.filter(({ number }) => number !== 800)));
    expect(held(oneWay, 'MBAI', [befehl('5', { ...la, speed: 40 })]).warnings).toEqual([]);
  });

  it('is marked as not checked without a book, without crossings in it, or as free text', () => {
    const stop = befehl('8', { from: 'FRST', to: 'FHOI', crossings: ['33,5'] });
    expect(held(weil(), 'FRST', [stop])).toMatchObject({ warnings: [], unchecked: ['no-book', 'no-data'] });
    const bare = badAibling((d) => delete d.books[0].crossings);
    const unlisted = befehl('8', { ...east, crossings: ['30'] });
    expect(held(bare, 'MBAI', [unlisted])).toMatchObject({ warnings: [], unchecked: ['no-data'] });
    expect(atBadAibling(befehl('95', { text: 'Beim Fdl melden.' })).unchecked).toEqual(['no-data']);
  });

  it('shows the radio gaps on its stretch only', () => {
    const gapsTowards = (to) => held(wilsenroth(), 'FWTH', [befehl('6', { from: 'FWTH', to })]).gaps;
    expect(gapsTowards('FNIZ')).toEqual([
      'Funkversorgungslücke in km 15,200 bis 16,100 laut La.',
      'Funkversorgungslücke im Abschnitt Niederzeuzheim – Wilsenroth laut Buch.',
    ]);
    expect(gapsTowards('FWBG')).toEqual([]);
  });
});

describe('the signal of a Befehl 1', () => {
  it.each([
    ['that does not exist', 'MBAI', past('Asig', 'N 9', 'MBAI'), /no Asig N 9.*It has Asig N 1, Asig N 2/],
    ['of another station', 'MBAI', past('Asig', 'P 202', 'MBAI'), /no Asig P 202/],
    ['of another kind', 'MBAI', past('Esig', 'N 1', 'MBAI'), /It has Asig N 1\./],
    ['at a halt', 'MBAI', past('Asig', 'N 1', 'MBAK'), /no Asig N 1/],
    ['that is no block signal of the book', 'MBAI', past('Sbk', '315'), /no Sbk 315/],
    ["of the neighbour's station", 'MBRM', past('Asig', 'N 102', 'MHEU'), /controlled by MBAI/],
    ["of the neighbour's block", 'FWBG01', past('Sbk', '12'), /controlled by FWTH/],
    ['of a station with no book', 'FWTH', past('Asig', 'P 1', 'FWBG'), /FWBG/],
  ])('is refused %s', (_, code, instruction, message) => {
    const data = code.startsWith('M') ? badAibling() : wilsenroth();
    expect(held(data, code, [instruction]).conflicts).toEqual([expect.stringMatching(message)]);
  });

  it.each([past('Asig', 'p202', 'mkmr'), past('Asig', 'P 202'), past('Sbk', '314', 'MKMR'), past('Zbk', 'Zbk 314')])(
    'is found however it is spelled: %j',
    (instruction) => {
      expect(atBadAibling(instruction)).toMatchObject({ conflicts: [], unchecked: [], claims: ['5622:MKMR>MBAI'] });
    },
  );

  it('is not checked where the book lists no such signals', () => {
    const noSignals = badAibling((d) => delete d.books[0].signals);
    const noneThere = badAibling((d) => (d.books[0].signals = d.books[0].signals.filter((s) => s.place !== 'MHEU')));
    for (const { conflicts, unchecked } of [
      atBadAibling(past('Sperrsig', '1 II', 'MBAI')),
      held(noSignals, 'MBAI', [past('Asig', 'N 1', 'MBAI')]),
      held(noneThere, 'MBAI', [past('Asig', 'N 102', 'MHEU')]),
    ]) {
      expect([conflicts, unchecked]).toEqual([[], ['no-data']]);
    }
  });
});

describe('the single-track section that an order lets a train into', () => {
  it.each([
    ['an exit signal', past('Asig', 'N 1', 'MBAI'), ['5622:MBAI>MKMR']],
    ['a block signal beyond a halt', past('Zbk', '313'), ['5622:MBAI>MKMR']],
    ['an exit signal without a km', past('Asig', 'N 102', 'MHEU'), ['5622:MHEU>MBAI']],
    ['an entry signal', past('Esig', 'A 200', 'MKMR'), []],
    ['going on after a signal', befehl('2', { signal: { kind: 'Zbk', name: '314' } }), ['5622:MKMR>MBAI']],
    ['a movement out and back', befehl('24', { from: 'MBAI', to: 'MKMR', toKm: '30' }), ['5622:MBAI>MKMR']],
    ['shunting beyond the limit', befehl('31', { place: 'MBAI', to: 'MHEU', until: '12:00' }), ['5622:MBAI>MHEU']],
    ['leaving with no signal', befehl('22', { place: 'MBAI' }), ['5622:MBAI>MKMR?', '5622:MBAI>MHEU?']],
  ])('follows from %s', (_, instruction, claims) => {
    expect(atBadAibling(instruction).claims).toEqual(claims);
  });

  it('reaches from station to station where the book splits it at a block post', () => {
    const split = wilsenroth((d) => {
      d.places.find(({ code }) => code === 'FBEZ').kind = 'Bk';
      d.books[0].blockSections[1].between = ['FWTH', 'FBEZ'];
      d.books[0].blockSections.push({ line: '3730', between: ['FBEZ', 'FWBG'] });
    });
    expect(held(split, 'FWTH', [past('Asig', 'N 1', 'FWTH')]).claims).toEqual(['3730:FWTH>FWBG']);
    expect(held(split, 'FWBG01', [past('Asig', 'P 2', 'FWBG')]).claims).toEqual(['3730:FWBG>FWTH?']);
  });

  it('is none on double track, and not checked where the tracks are unknown', () => {
    const withTracks = (tracks) =>
      held(
        wilsenroth((d) => (d.lines[0].tracks = tracks)),
        'FWTH',
        [past('Zbk', '11')],
      );
    expect(withTracks(2)).toMatchObject({ claims: [], unchecked: [] });
    expect(withTracks(undefined)).toMatchObject({ claims: [], unchecked: ['no-data'] });
  });

  it("is the one in the neighbour's book for a desk without its own, unless the train goes the other way", () => {
    const leaving = past('Asig', 'N 1', 'MBRM');
    expect(held(badAibling(), 'MBRM', [leaving])).toMatchObject({
      conflicts: [],
      claims: ['5622:MBRM>MHEU?'],
      destinations: ['MHEU', 'MWM'],
    });
    expect(held(badAibling(), 'MBRM', [leaving], 'MKZ').claims).toEqual(['5622:MBRM>MWM']);
    expect(held(badAibling(), 'MBRM', [leaving, befehl('6', { from: 'MBRM', to: 'MWM' })]).claims).toEqual([
      '5622:MBRM>MWM',
    ]);
  });
});

describe('fields for which a Befehl has no box', () => {
  it('tell the way of a train that is let proceed', () => {
    const exit = befehl('1', { signal: { kind: 'Asig', name: 'P 1' }, from: 'MBRM', to: 'MHEU' });
    expect(held(badAibling(), 'MBRM', [exit])).toMatchObject({ warnings: [], claims: ['5622:MBRM>MHEU'] });
  });

  it('are kept with a warning where they only say why, and refused where they would restrict the train', () => {
    const stop = { from: 'MBAI', to: 'MKMR', crossings: ['28,795'] };
    expect(atBadAibling(befehl('8', { ...stop, reasons: [10] })).warnings).toEqual(['not-on-form']);
    expect(() => atBadAibling(befehl('8', { ...stop, speed: 20 }))).toThrow(/fields.speed: .* Befehl 8 has: /);
  });
});

it('claims a section for a desk without a book where the neighbour lists only the signal into it', () => {
  const data = wilsenroth((d) => delete d.books[0].blockSections && delete d.plants);
  expect(held(data, 'FWBG01', [past('Asig', 'P 1')]).claims).toEqual(['3730:FWBG>FWTH?']);
});
