import { parse } from 'csv-parse/sync';
import { COMMAND_LINE } from '../../src/access/actor';
import { Users } from '../../src/access/users';
import { InstructionBook } from '../../src/books/instructions/instruction-book';
import { ReviewLog } from '../../src/change-control/editions/review-log';
import { Inspector } from '../../src/change-control/inspector';
import { approved, startBebu } from '../support/bebu';
import { badAibling, wilsenroth } from '../support/dossiers';
import { pdfText } from '../support/pdf';

let bebu;
afterEach(() => bebu.stop());

const list = async (query = '') => (await bebu.as('auditor').get(`/findings?${query}`).expect(200)).body.items;
const one = async (id) => (await bebu.as('auditor').get(`/findings/${id}`).expect(200)).body;
const idsOf = (findings) => findings.map(({ id }) => id).sort();

async function approve({ id }) {
  await bebu.as('planner').post(`/changes/${id}/submission`).expect(200);
  await bebu.as('approver').post(`/changes/${id}/approval`, {}).expect(200);
}

const mend = async ({ id }) => (await bebu.as('planner').post(`/findings/${id}/mend`).expect(201)).body;

async function expectStoreInStep() {
  const { findings } = await bebu.get(Inspector).everything(bebu.clock.today());
  expect(idsOf(await list())).toEqual(idsOf(findings));
}

it('mends Bad Aibling through change control, step by step, until no error is left', async () => {
  bebu = await startBebu({ dossiers: [badAibling()], today: '2016-02-09' });
  const errors = () => list('severity=error');
  const [first] = await list('book=MBAI&check=block-signal-kind');
  expect(await errors()).toHaveLength(35);
  const reviews = [
    { subject: 'instructions', key: 'MBAI' },
    { subject: 'la', key: '5622' },
  ];
  await bebu.get(ReviewLog).record(
    reviews.map((review) => ({ ...review, on: '2016-02-09' })),
    COMMAND_LINE,
  );

  for (let left = await errors(); left.some((finding) => finding.mend);) {
    const change = await mend(left.find((finding) => finding.mend));
    if (change.content.rules?.some(({ text }) => !text)) {
      const rules = change.content.rules.map((rule) => ({ text: `Örtliche Regel: ${rule.title}.`, ...rule }));
      const amendment = { revision: change.revision, content: { ...change.content, rules } };
      await bebu.as('planner').patch(`/changes/${change.id}`, amendment).expect(200);
    }
    await approve(change);
    const before = left.length;
    left = await errors();
    expect(left.length).toBeLessThan(before);
  }
  expect((await errors()).map(({ check }) => check)).toEqual(Array(2).fill('passenger-crossing-incomplete'));

  const [{ content, number }] = await bebu.query(`SELECT * FROM edition WHERE subject = 'book' ORDER BY number DESC`);
  for (const crossing of content.passengerCrossings) crossing.notifiedBy = 'Der Fdl verständigt den Tf über Zugfunk.';
  expect((await approved(bebu, { subject: 'book', key: 'MBAI', baseEdition: number, content })).status).toBe(200);

  expect(await errors()).toEqual([]);
  await expectStoreInStep();
  expect(await one(first.id)).toMatchObject({
    state: 'ended',
    history: [{ event: 'found' }, { event: 'ended', on: '2016-02-09', changeNumber: 1, by: 'Freigeber' }],
  });
  expect(await list('severity=error&at=2016-02-08')).toHaveLength(35);
});

it('follows the days: a gap closes, a waiver runs out, an edition takes effect, a review is done', async () => {
  const closing = wilsenroth((d) => (d.radioCoverage[0].gaps[0].validTo = '2026-03-05'));
  bebu = await startBebu({ dossiers: [closing] });
  expect(await list()).toEqual([]);
  expect(await list('book=fwth&at=5.3.26')).toHaveLength(3);

  await bebu.goTo('2026-03-05');
  const stale = (await list()).find(({ about }) => about.includes('book:FWTH'));
  expect(stale).toMatchObject({ check: 'radio-gap-stale', state: 'open', since: '2026-03-05' });

  const waive = (login, until) => bebu.as(login).post(`/findings/${stale.id}/waiver`, { reason: 'Messfahrt', until });
  await waive('planner', '2026-03-10').expect(403);
  expect((await waive('approver', '2026-03-04').expect(422)).body.field).toBe('until');
  await waive('approver', '2026-03-10').expect(200);
  await bebu.goTo('2026-03-10');
  expect(await list('state=waived')).toMatchObject([
    { id: stale.id, waiver: { by: 'Freigeber', until: '2026-03-10' } },
  ]);
  await bebu.goTo('2026-03-11');
  expect(await list('state=waived')).toEqual([]);

  const content = { ...closing.books[0], radioGaps: [] };
  const { body: change } = await approved(bebu, { subject: 'book', baseEdition: 1, validFrom: '2026-03-20', content });
  expect(idsOf(await list())).toContain(stale.id);
  await bebu.restart();
  await bebu.goTo('2026-04-02');
  expect((await one(stale.id)).history).toMatchObject([
    { event: 'found', on: '2026-03-05' },
    { event: 'waived', on: '2026-03-05', by: 'Freigeber', reason: 'Messfahrt' },
    { event: 'waiver-ran-out', on: '2026-03-11' },
    { event: 'ended', on: '2026-03-20', change: change.id },
  ]);
  expect((await waive('approver', '2026-05-01').expect(409)).body.code).toBe('finding-ended');

  expect(await list('check=review-overdue')).toHaveLength(1);
  await bebu.get(ReviewLog).record([{ subject: 'la', key: '3730', on: '2026-04-02' }], COMMAND_LINE);
  expect(await list('check=review-overdue')).toEqual([]);
  await expectStoreInStep();
});

it("turns a new gap into the planner's tasks, and drafts each mend once", async () => {
  const data = wilsenroth((d) => (d.notices = [{ id: 'BM 7', books: ['FWTH', 'FWBG'] }]));
  bebu = await startBebu({ dossiers: [data] });
  const [undefinedBook] = await list('check=unknown-reference');
  expect((await bebu.as('planner').post(`/findings/${undefinedBook.id}/mend`).expect(409)).body.code).toBe('no-mend');
  await bebu.load({ format: 'bebu/1', books: [{ code: 'FWBG' }] });
  await expectStoreInStep();

  const gaps = [...data.radioCoverage[0].gaps, { fromKm: '24,0', toKm: '24,5' }, { fromKm: '27,0', toKm: '27,5' }];
  const { body } = await approved(bebu, { subject: 'radio-coverage', baseEdition: 1, content: { line: '3730', gaps } });
  const tasks = await list('book=FWTH&severity=error');
  expect((await one(tasks.at(-1).id)).history).toMatchObject([{ event: 'found', change: body.id }]);
  await bebu.as('auditor').post(`/findings/${tasks[0].id}/mend`).expect(403);

  const changes = await Promise.all([...tasks, ...tasks].map(mend));
  const distinct = [...new Map(changes.map((change) => [change.id, change])).values()];
  expect(distinct.map(({ key }) => key).sort()).toEqual([
    '3730/3',
    '3730/4',
    '3730/5',
    '3730/6',
    'FWTH',
    'FWTH/01/2026',
  ]);
  for (const change of distinct) await approve(change);
  expect(await list('book=FWTH&severity=error')).toEqual([]);

  expect(await list('check=unacknowledged')).toHaveLength(1);
  await bebu.get(InstructionBook).confirm('FWTH', '01/2026', await bebu.actor('dispatcher'));
  expect(await list('check=unacknowledged')).toEqual([]);
  await bebu.addUser('relief', ['dispatcher'], { name: 'Ablöser', workplaces: ['FWTH'] });
  expect(await list('check=unacknowledged')).toMatchObject([{ message: expect.stringContaining('Ablöser') }]);
  await bebu
    .get(Users)
    .update('relief', { name: 'Ablöser', roles: ['dispatcher'], workplaces: ['FNIZ'] }, COMMAND_LINE);
  expect(await list('check=unacknowledged')).toEqual([]);
  await expectStoreInStep();
});

it('answers the auditor: filters, pages, what was not checked, reports and the journal', async () => {
  const formula = badAibling((d) => (d.books[0].rules[0].title = '=SUMME(A1); "Zugführer"'));
  bebu = await startBebu({ dossiers: [formula, wilsenroth()], today: '2016-02-09' });
  const auditor = bebu.as('auditor');
  const all = await list();
  const { body: firstPage } = await auditor.get('/findings?limit=30');
  expect([...firstPage.items, ...(await list(`cursor=${firstPage.next}`))]).toEqual(all);
  expect(idsOf(await list('book=MBAI'))).toEqual(idsOf(all.filter(({ books }) => books.includes('MBAI'))));
  expect((await list('book=MBAI&check=radio-gap-stale')).flatMap(({ about }) => about)).toContain('la:804');
  const pages = await bebu.pagesAs('auditor');
  expect((await pages.get('/findings?book=FWTH')).text).toContain('an diesem Tag nicht in Kraft');
  await auditor.get('/findings?book=NONE').expect(404);
  await auditor.get('/findings/none').expect(404);
  expect((await auditor.get('/findings?check=none').expect(422)).body.field).toBe('check');

  const lacks = async (query) =>
    (await auditor.get(`/findings/not-checked?check=crossing-uncovered&${query}`)).body.items;
  expect(await lacks('')).toMatchObject([{ reason: expect.stringContaining('km und Richtung') }]);
  expect(await lacks('book=MBAI')).toEqual(await lacks(''));

  await bebu
    .as('approver')
    .post(`/findings/${all[0].id}/waiver`, { reason: '=1+1 für 100% Übung', until: '2016-03-01' });
  const { text } = await auditor.get('/findings/report.csv').expect('Content-Type', /text\/csv/);
  const rows = parse(text, { bom: true, delimiter: ';', columns: true });
  expect(
    rows
      .filter((row) => row.Kennung)
      .map((row) => row.Kennung)
      .sort(),
  ).toEqual(idsOf(all));
  expect(rows.find((row) => row.Kennung === all[0].id)['Grund der Duldung']).toBe("'=1+1 für 100% Übung");
  expect(rows.map((row) => row.Ergebnis)).toContain('nicht geprüft');

  const { body: pdf } = await auditor.get('/findings/report.pdf?book=MBAI').expect('Content-Type', /pdf/);
  const printed = pdfText(pdf);
  expect(printed).toMatch(
    /Prüfbericht zum 09.02.2016.*Zbk 314 steht im Abschnitt.*Geduldet bis 01.03.2016.*Nicht geprüft/,
  );

  const journal = async (query) => (await auditor.get(`/journal?${encodeURI(query)}`).expect(200)).body;
  expect((await journal('q=übung 100%&actor=freig&area=document&from=9.2.16&to=9.2.16')).items).toMatchObject([
    { action: 'finding.waived', actorName: 'Freigeber' },
  ]);
  for (const query of ['q=1_1', 'from=10.2.16', 'to=8.2.16']) expect((await journal(query)).items).toEqual([]);
  const { items, next } = await journal('stream=document:book:MBAI&limit=1');
  const older = await journal(`stream=document:book:MBAI&cursor=${next}`);
  expect([...items, ...older.items].map(({ position }) => position)).toEqual([2, 1]);
  await bebu.as('planner').get('/journal').expect(403);
});
