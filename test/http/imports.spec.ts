import { readFileSync } from 'node:fs';
import { ChangeStore } from '../../src/change-control/changes/change-store';
import { Drafts } from '../../src/change-control/changes/drafts';
import { Editions } from '../../src/change-control/editions/editions';
import { Inspector } from '../../src/change-control/inspector';
import { Suggestions } from '../../src/change-control/suggestions';
import { startBebu } from '../support/bebu';
import { badAibling, wilsenroth } from '../support/dossiers';
import { importInto } from '../support/imports';
import { csv, describeWithOpenData, LA_SAMPLE, laCells, openData, TALBAHN } from '../support/tables';

let bebu, planner;
const take = (kind, content, options = undefined) => importInto(bebu, kind, content, options);
const counts = ({ added, changed, unchanged, duplicates, rejectedCount }) => [
  added,
  changed,
  unchanged,
  duplicates,
  rejectedCount,
];
const exported = async (kind) => (await planner.get(`/imports/export/${kind}`).expect(200)).text;
const inForce = async (subject, key) =>
  (await bebu.get(Editions).inForce({ subject, key }, bebu.clock.today())).content;
const contentOf = async ({ id }) => (await bebu.get(ChangeStore).get(id)).content;

async function approve({ id }) {
  await bebu.as('planner').post(`/changes/${id}/submission`).expect(200);
  const { status, body } = await bebu.as('approver').post(`/changes/${id}/approval`, { fromToday: true });
  expect([status, body.findings]).toEqual([200, undefined]);
}

beforeAll(async () => {
  const withoutLa = badAibling((d) => ['la', 'radioCoverage'].forEach((list) => delete d[list]));
  bebu = await startBebu({ dossiers: [wilsenroth(), withoutLa] });
  planner = await bebu.pagesAs('planner');
});
afterAll(() => bebu.stop());

describe('the register', () => {
  it('stores nothing in a dry run or with a rejected row, unless told to skip it', async () => {
    const faulty = `${TALBAHN.places}\n9901;viel;Irgendwo;Bf;QIRG`;
    expect(counts(await take('places', TALBAHN.places, { dryRun: true }))).toEqual([10, 0, 0, 0, 0]);
    expect(await take('places', faulty)).toMatchObject({ isStored: false, rejected: [{ row: 12, column: 'km' }] });
    expect(await bebu.query('SELECT key FROM register_entry UNION SELECT file FROM import_run')).toEqual([]);
    expect(counts(await take('places', faulty, { skipRejected: true }))).toEqual([10, 0, 0, 0, 1]);
    expect(counts(await take('places', TALBAHN.places))).toEqual([0, 0, 10, 0, 0]);
  });

  it('adds each row once when two imports run at the same time', async () => {
    const both = await Promise.all([take('crossings', TALBAHN.crossings), take('crossings', TALBAHN.crossings)]);
    expect(both.map(({ added }) => added).sort()).toEqual([0, 4]);
  });

  it('keeps what a file has no column for, and what it does not list until asked to prune', async () => {
    await take('lines', `${TALBAHN.lines}\n9903;=Stichbahn;0;1`);
    const renamed = await take('lines', 'Strecke;Name\n9901;Talbahn');
    expect(renamed).toMatchObject({ absent: 2, examples: [{ details: ['Streckenname: Altstädt - Zell → Talbahn'] }] });
    expect(await exported('lines')).toContain("9903;'=Stichbahn");
    expect(counts(await take('lines', await exported('lines')))).toEqual([0, 0, 3, 0, 0]);
    await take('lines', TALBAHN.lines, { prune: true });
    expect(await exported('lines')).not.toContain('9903');
  });

  it('completes names with or without umlauts, and leaves out codes that have ended', async () => {
    await take('ril100', 'Abk;Name;gültig bis\nQMWO;Mühlweiler Ost;20200101\nQMWW;Mühlweiler West;');
    const suggest = async (what, typed) => (await bebu.get(Suggestions).for(what, typed)).map(({ value }) => value);
    for (const typed of ['mühlw', 'Muehlw', 'muhlw', 'qmw'])
      expect(await suggest('place', typed)).toEqual(['QMWS', 'QMWN', 'QMWW']);
    expect([await suggest('place', 'qk  d'), await suggest('line', 'altstaedt zell')]).toEqual([['QK D'], ['9901']]);
  });

  it('is closed to a dispatcher', async () => {
    const dispatcher = await bebu.pagesAs('dispatcher');
    await dispatcher.get('/imports/export/places').expect(403);
    await dispatcher.post('/imports').expect(403);
  });
});

describe('a book started from the register', () => {
  it('has its lines, neighbours and crossings, and is approved as one bundle', async () => {
    const { headers } = await planner.post('/imports/start-book', { places: 'QK D,QMWS', code: 'QKD' }).expect(303);
    await approve({ id: headers.location.split('/').at(-1) });
    const book = await inForce('book', 'QKD');
    expect(book.places).toEqual(['QK D', 'QMWS', 'QMWN']);
    expect(book.blockSections.map(({ between }) => between.join('-'))).toEqual([
      'QALT-QK D',
      'QK D-QMWS',
      'QMWS-QZEL',
      'QK D-QSTB',
    ]);
    expect(book.crossings.map(({ km, protection }) => `${km} ${protection}`)).toEqual([
      '2,150 barriers',
      '11,400 none',
      '17,300 lights',
    ]);
    expect((await inForce('place', 'QK D')).km).toEqual({ 9901: '7,0 + 120', 9902: '0,000' });
  });

  it('is not started twice', async () => {
    const { text } = await planner
      .post('/imports/start-book', { places: 'QZEL', code: 'QKD', title: 'Mein Titel' })
      .expect(422);
    expect(text).toMatch(/Mein Titel[^]*gibt es schon/);
  });

  it('is warned about, and not overwritten, when the register changes', async () => {
    const differences = async () =>
      (await bebu.get(Inspector).around(['book:QKD'], bebu.clock.today())).findings.filter(
        ({ check }) => check === 'register-differs',
      );
    expect(await differences()).toEqual([]);
    await take('crossings', 'Strecke;km\n9901;5,5');
    await take('places', TALBAHN.places.replace('12,8', '12,9'));
    expect((await differences()).map(({ books }) => books)).toEqual([['QKD'], ['QKD']]);
    expect((await inForce('place', 'QMWS')).km).toEqual({ 9901: '12,800' });
  });
});

describe('the La', () => {
  it('becomes one bundle of drafts that keep their true first days', async () => {
    const { drafts, ...report } = await take('la', readFileSync(LA_SAMPLE));
    expect([counts(report), report.questions]).toEqual([[14, 0, 0, 0, 0], []]);
    expect(counts(await take('la', readFileSync(LA_SAMPLE)))).toEqual([0, 0, 14, 0, 0]);
    await bebu.goTo('2026-03-03');
    planner = await bebu.pagesAs('planner');
    await approve(drafts[0]);
    for (const { number, direction, between, place, kind, speed, validFrom } of badAibling().la) {
      const entry = await inForce('la', `5622/${number}`);
      expect([entry.direction, entry.between, entry.place, entry.kind, entry.speed, entry.since]).toEqual([
        direction,
        between,
        place,
        kind,
        speed,
        validFrom,
      ]);
    }
  });

  it("keeps Bebu's numbers when the next file counts anew", async () => {
    const cells = laCells().map(([number, ...rest]) => [/^\d+$/.test(number) ? Number(number) + 1 : number, ...rest]);
    cells[6][3] = '50';
    cells.push(
      [798, 'Heufeld', '24,9 - 24,7', '40', '', '1.4.26', '', ''],
      [5, '', '1,0', '40', '', '1.4.20', '1.5.20', ''],
    );
    const report = await take('la', csv(cells));
    expect(counts(report)).toEqual([1, 1, 14, 0, 0]);
    expect(await Promise.all(report.drafts.map(contentOf))).toMatchObject([
      { number: 800, speed: 50, since: '2007-12-10' },
      { number: 813, place: 'MHEU', validFrom: '2026-04-01' },
    ]);
    expect(report.notes).toMatchObject([{ en: expect.stringContaining('out of force already') }]);
    for (const { id } of report.drafts) await bebu.get(Drafts).discard(id, await bebu.actor('planner'));
  });

  it('asks for an unknown line, then for the names that fit several places or none', async () => {
    const file = 'Nr.;Betriebsstelle;km;Geschwindigkeit\n9 a\n1;Kreuzdorf - Mühlw.;8,0 - 8,2;30\n2;Sägewerk;9,0;20\n';
    const { id, ...first } = await take('la', file);
    expect(first).toMatchObject({ added: 2, drafts: [], questions: [{ about: 'line', name: '9' }] });
    expect((await take('la', file)).added).toBe(0);
    const answer = (form) => planner.post(`/imports/runs/${id}/answers`, form);
    await answer({ 'typed:line:9': '9901' }).expect(303);
    const { text } = await answer({ 'typed:place:9901:sagewerk': 'QQQ' }).expect(422);
    expect(text).toMatch(/„Mühlw\.“[^]*Mühlweiler Nord \(QMWN\)[^]*Mühlweiler Süd \(QMWS\)[^]*value="QQQ"/);
    const [draft] = await bebu.get(ChangeStore).open({ subject: 'la', key: '9901/1' });
    expect([draft.content.between, draft.reason]).toEqual([undefined, expect.stringContaining('„Mühlw.“')]);

    await answer({ 'place:9901:muhlw': 'QMWN', 'place:9901:sagewerk': '-' }).expect(303);
    expect((await planner.get(`/imports/runs/${id}`)).text).not.toContain('Offene Fragen');
    await approve(draft);
    expect((await inForce('la', '9901/1')).between).toEqual(['QK D', 'QMWN']);
    expect((await inForce('line', '9901')).laNumber).toBe('9');
  });

  it('exports as a file that changes nothing', async () => {
    expect(counts(await take('la', await exported('la')))).toEqual([0, 0, 18, 0, 0]);
  });
});

describe('radio gaps', () => {
  const HEADER = 'Strecke;von km;bis km;seit\n';

  it('leave unlisted gaps alone where rows were skipped', async () => {
    const report = await take('radio-gaps', `${HEADER}3730;40;41;\n3730;15,2;?;`, { dryRun: true });
    expect([counts(report), report.notes]).toEqual([[1, 0, 0, 0, 1], []]);
  });

  it("replace a line's list, which ends the gap that the operator no longer names", async () => {
    const file = `${HEADER}3730;41;40;1.2.26\n9902;1;2;\n9902;1;2;\n`;
    const report = await take('radio-gaps', file);
    expect([counts(report), counts(await take('radio-gaps', file))]).toEqual([
      [2, 0, 0, 1, 0],
      [0, 0, 2, 1, 0],
    ]);
    await approve(report.drafts[0]);
    expect((await inForce('radio-coverage', '3730')).gaps).toMatchObject([
      { fromKm: '15,200', validTo: bebu.clock.today() },
      { fromKm: '40,000', toKm: '41,000', validFrom: '2026-02-01' },
    ]);
    expect(await take('radio-gaps', await exported('radio-gaps'))).toMatchObject({ unchanged: 3, drafts: [] });
  });
});

describeWithOpenData("DB's open data", () => {
  it.each([
    ['ril100', 'ril100-2018-04.csv', 23_088, 0],
    ['ril100', 'ril100-2021-07-bom-crlf.csv', 23_473, 0],
    ['places', 'betriebsstellen-2017.xlsx', 9533, 36],
    ['places', 'betriebsstellen-2017.csv', 9739, 52],
    ['lines', 'strecken-2017.csv', 3146, 0],
    ['crossings', 'bahnuebergaenge-2017.csv', 13_629, 22],
  ])('imports as %s from %s, once, and exports unchanged', async (kind, name, rows, repeats) => {
    await bebu.query('TRUNCATE register_entry');
    const file = readFileSync(openData(name));
    expect(counts(await take(kind, file))).toEqual([rows - repeats, 0, 0, repeats, 0]);
    expect(counts(await take(kind, file))).toEqual([0, 0, rows - repeats, repeats, 0]);
    expect(counts(await take(kind, await exported(kind)))).toEqual([0, 0, rows - repeats, 0, 0]);
  });
});
