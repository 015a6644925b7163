import { Inspector } from '../../src/change-control/inspector';
import { Waivers } from '../../src/change-control/waivers';
import { approved, startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';
import { pdfText } from '../support/pdf';

// One signal box through one year: each test goes on from the day on which the one before it ended.

const INSTRUCTION = {
  book: 'FWTH',
  number: '01/2026',
  validFrom: '2026-01-10',
  title: 'Bauarbeiten',
  text: 'Gleis 2 ist gesperrt.',
};
const WALK = '/reviews/book/FWTH';

let bebu;
beforeAll(
  async () => (bebu = await startBebu({ dossiers: [wilsenroth((data) => (data.instructions = [INSTRUCTION]))] })),
);
afterAll(() => bebu.stop());

const planner = () => bebu.as('planner');
const reviews = async (subject) =>
  (await planner().get('/reviews?book=FWTH').expect(200)).body.items
    .filter((review) => review.subject === subject)
    .map(({ due, state }) => `${due} ${state}`);
const opened = async () =>
  (await bebu.query(`SELECT data FROM journal_entry WHERE action = 'review.opened'`))
    .map(({ data }) => `${data.subject} ${data.due}`)
    .sort();
const walk = async (path = WALK) => (await planner().get(path).expect(200)).body;
const close = (path = WALK) => planner().post(`${path}/closure`);
const confirmAll = async (path = WALK) =>
  planner()
    .post(`${path}/confirmations`, { parts: (await walk(path)).parts.map(({ id }) => id) })
    .expect(200);
const overdueFindings = async () =>
  (await bebu.get(Inspector).around(['book:FWTH'], bebu.clock.today())).findings
    .filter(({ check }) => check === 'review-overdue')
    .flatMap(({ about }) => about.filter((token) => token.startsWith('review:')))
    .sort();

it('lists the next review of each kind, and closes none before it opens', async () => {
  expect((await planner().get('/reviews?book=fwth')).body.items).toMatchObject([
    { subject: 'la', key: '3730', due: '2026-03-31', state: 'due' },
    { subject: 'book', key: 'FWTH', due: '2026-04-30', state: 'upcoming' },
    { subject: 'instructions', key: 'FWTH', due: '2026-06-30', state: 'upcoming' },
    { subject: 'la', key: '3730', due: '2026-06-30', state: 'upcoming' },
  ]);
  expect((await close()).body.code).toBe('no-review-open');
  await planner().get('/reviews?book=NONE').expect(404);
  await planner().get('/reviews/plant/FWTH').expect(404);
});

it('closes April’s review once, when every part is confirmed, and prints it in the book', async () => {
  await bebu.goTo('2026-04-01', '00:00');
  await bebu.goTo('2026-04-30', '23:59');
  expect(await reviews('book')).toEqual(['2026-04-30 due', '2026-10-31 upcoming']);
  expect((await close()).body).toMatchObject({ status: 409, code: 'parts-open' });
  await confirmAll();
  await bebu.as('auditor').post(`${WALK}/closure`).expect(403);
  expect((await Promise.all([close(), close()])).map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await reviews('book')).toEqual(['2026-04-30 done', '2026-10-31 upcoming']);
  expect(pdfText((await planner().get('/books/FWTH/pdf')).body)).toContain('30.04.2026 Aufsteller');
});

it('opens each review once across half a year of downtime, and shows the missed ones as overdue', async () => {
  bebu.clock.set('2026-11-02');
  await bebu.restart();
  await Promise.all([bebu.goTo('2026-11-02'), bebu.goTo('2026-11-02')]);
  for (const day of ['2026-11-03', '2026-12-01', '2027-01-01', '2027-03-02']) await bebu.goTo(day);
  expect(await opened()).toEqual([
    ...['book 2026-04-30', 'book 2026-10-31', 'instructions 2026-06-30', 'instructions 2026-12-31'],
    ...['la 2026-03-31', 'la 2026-06-30', 'la 2026-09-30', 'la 2026-12-31', 'la 2027-03-31'],
  ]);
  expect(await reviews('book')).toEqual(['2026-04-30 done', '2026-10-31 overdue', '2027-04-30 upcoming']);
  expect(await reviews('instructions')).toEqual(['2026-06-30 overdue', '2026-12-31 overdue', '2027-06-30 upcoming']);
  expect(await overdueFindings()).toEqual(['review:book', 'review:instructions', 'review:la']);
});

it('makes up for all missed reviews with one late walk', async () => {
  for (const path of ['/reviews/la/3730', '/reviews/instructions/FWTH', WALK]) {
    await confirmAll(path);
    await close(path).expect(200);
  }
  expect((await planner().get('/reviews?state=overdue')).body.items).toEqual([]);
  expect(await overdueFindings()).toEqual([]);
});

describe('when the plant changes on the day of a review', () => {
  let draft;
  const withPlatform = (content) => ({ ...content, platforms: [{ place: 'FWTH', name: '1', length: 140 }] });
  const mend = (more = {}) => ({
    ...{ subject: 'book', baseEdition: 1, validFrom: '2027-03-10', reason: 'Bahnsteig verlängert' },
    ...{ content: withPlatform(wilsenroth().books[0]), ...more },
  });

  it('opens a review of the book and of its instructions', async () => {
    const plant = { subject: 'plant', baseEdition: 1, content: withPlatform(wilsenroth().plants[0]) };
    expect((await approved(bebu, plant)).status).toBe(200);
    expect((await planner().get('/reviews?book=FWTH&state=due')).body.items).toMatchObject([
      { subject: 'book', due: '2027-04-01', occasion: 'Anlagenbestand geändert (Ausgabe 2)' },
      { subject: 'instructions', due: '2027-04-01' },
    ]);
  });

  it('shows the finding beside its part, and does not close over it', async () => {
    const { parts, findings } = (await confirmAll()).body;
    expect(findings[0]).toMatchObject({ check: 'plant-differs', change: null });
    expect(parts.find(({ title }) => title === 'Bahnsteige').findings).toEqual([findings[0].id]);
    expect((await close()).body).toMatchObject({ code: 'findings-open', findings: [{ id: findings[0].id }] });
  });

  it('counts a draft as the finding’s change, but not one that mends nothing or was sent back', async () => {
    await planner()
      .post('/changes', mend({ content: { ...wilsenroth().books[0], title: 'Neu' } }))
      .expect(201);
    expect((await walk()).findings[0].change).toBeNull();
    draft = (await planner().post('/changes', mend()).expect(201)).body.id;
    expect((await walk()).findings[0].change).toBe(draft);
    const pages = await bebu.pagesAs('planner');
    expect((await pages.get(WALK)).text).toContain(`/changes/${draft}/edit?show&#x3D;signals`);
    await planner().post(`/changes/${draft}/submission`).expect(200);
    await bebu.as('approver').post(`/changes/${draft}/rejection`, { reason: 'Bitte nachmessen' }).expect(200);
    expect((await close()).body.code).toBe('findings-open');
    expect((await pages.get('/year')).text).toContain('Bitte nachmessen');
    expect((await pages.get('/year/tasks')).text).toContain('Bahnsteig');
  });

  it('closes over a waived finding, but not once the waiver has run out', async () => {
    const [finding] = (await walk()).findings;
    await bebu.get(Waivers).grant(finding, { reason: 'Umbau', until: '2027-03-02' }, await bebu.actor('approver'));
    await close().expect(200);
    await bebu.goTo('2027-03-03');
    await planner().post('/reviews', { book: 'FWTH', occasion: 'Neues Verfahren' }).expect(201);
    expect((await close()).body.code).toBe('findings-open');
  });

  it('counts an edition approved for a later day, and asks again for the part that it changes', async () => {
    await planner().post(`/changes/${draft}/submission`).expect(200);
    await bebu.as('approver').post(`/changes/${draft}/approval`).expect(200);
    const before = (await confirmAll()).body;
    expect(before.findings[0].change).toBe(draft);
    expect((await (await bebu.pagesAs('planner')).get('/year')).text).toMatch(/href="\/changes\/[^"]+">Auftrag /);
    await bebu.goTo('2027-03-10');
    expect((await walk()).parts.filter(({ state }) => state === 'open')).toMatchObject([{ title: 'Bahnsteige' }]);
    const stale = await planner().post(`${WALK}/confirmations`, { parts: before.parts.map(({ id }) => id) });
    expect(stale.body.code).toBe('part-changed');
  });
});
