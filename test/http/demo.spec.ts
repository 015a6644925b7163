import { createServices, openPlatform } from '../../src/application';
import { COMMAND_LINE } from '../../src/access/actor';
import { Transfer } from '../../src/change-control/transfer';
import { Users } from '../../src/access/users';
import { Inspector } from '../../src/change-control/inspector';
import { seedDemo } from '../../src/demo/seed-demo';
import { Issuing } from '../../src/orders/issuing';
import { Settings } from '../../src/platform/settings';
import { ReviewCalendar } from '../../src/reviews/review-calendar';
import { TestClock } from '../support/bebu';
import { emptyDatabase } from '../support/database';
import { dossierOf, weil } from '../support/dossiers';
import { past, toTrain } from '../support/orders';

const clock = new TestClock('2026-12-21');
let database, platform, services;

beforeAll(async () => {
  database = await emptyDatabase();
  platform = await openPlatform(new Settings({ DATABASE_URL: database.url }, true), clock);
  services = await createServices(platform);
  await seedDemo(services);
});
afterAll(async () => {
  await services.close();
  await platform.close();
  await database.drop();
});

const rows = (sql) => platform.database.query(sql);

it('starts with work under way, dated from today', async () => {
  expect(
    await rows('SELECT code, receiver FROM written_order LEFT JOIN delegation ON order_id = id ORDER BY 1'),
  ).toEqual([
    { code: 'FNIZ-001', receiver: 'FWTH' },
    { code: 'FWBG01-001', receiver: null },
  ]);
  expect(await rows(`SELECT DISTINCT valid_from FROM edition WHERE change_id IS NOT NULL`)).toEqual([
    { valid_from: '2026-12-21' },
  ]);
  expect(await rows(`SELECT key, state FROM change WHERE state <> 'approved' ORDER BY number`)).toEqual([
    { key: 'FWTH', state: 'submitted' },
    { key: 'FWTH/01/2026', state: 'submitted' },
    { key: 'FWTH/02/2026', state: 'rejected' },
  ]);
  expect(await rows('SELECT key, due FROM review WHERE occasion IS NOT NULL')).toEqual([
    { key: 'FWTH', due: '2027-01-20' },
  ]);
});

it("leaves October's review to the planner, and invents none for the years of the accident", async () => {
  const schedules = await services.get(ReviewCalendar).schedules();
  const overdue = schedules.flatMap(({ title, reviews }) =>
    reviews.filter(({ state }) => state === 'overdue').map(({ due }) => [title, due]),
  );
  expect(overdue).toEqual([[expect.stringMatching(/^Betriebsstellenbuch Bad Aibling/), '2026-10-31']]);
  expect(await rows(`SELECT FROM review_done WHERE day < '2026-01-01'`)).toEqual([]);
});

it("gives a visitor's first order at Wilsenroth the first code, with nothing in its way", async () => {
  const input = { workplace: 'FWTH', instructions: [past('Asig', 'N 1', 'FWTH')], transmission: toTrain('47113') };
  const { order } = await services.get(Issuing).issue(input, await services.get(Users).get('dispatcher'));
  expect(order).toMatchObject({ code: 'FWTH-001', override: null });
});

it.each(['2026-12-21', '2027-01-01', '2027-05-01', '2031-11-30'])(
  'finds nothing at Wilsenroth when started on %s',
  async (day) => {
    clock.set(day);
    await seedDemo(services);
    const { findings } = await services.get(Inspector).everything(day);
    const isAbout = (word) => (finding) => JSON.stringify(finding).includes(word);
    expect(findings.filter(isAbout('MBAI'))).not.toEqual([]);
    expect([...findings.filter(isAbout('FWTH')), ...findings.filter(isAbout('line:3730'))]).toEqual([]);
  },
);

it('refuses its own store once real documents have been loaded into it', async () => {
  await services.get(Transfer).load(dossierOf(weil()), COMMAND_LINE);
  await expect(seedDemo(services)).rejects.toThrow(/holds real data/);
});
