import pg from 'pg';
import { Issuing } from '../../src/orders/issuing';
import { Verifier } from '../../src/operation/verify/verifier';
import { startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';
import { befehl, toTrain } from '../support/orders';

// Orders of one moment share a commit. None of them may notice.

const DESKS = ['FA', 'FB', 'FC', 'FD'];

let bebu, by;

beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth((d) => d.workplaces.push(...DESKS.map((code) => ({ code }))))] });
  by = await bebu.actor('dispatcher');
});
afterAll(() => bebu.stop());

const issue = (workplace, train, more = {}) =>
  bebu.get(Issuing).issue({ workplace, instructions: [befehl('3')], transmission: toTrain(train, more) }, by);

const commitsOf = async (files) =>
  (
    await bebu.query('SELECT DISTINCT xmin::text FROM written_order WHERE id = ANY ($1)', [
      files.map(({ order }) => order.id),
    ])
  ).length;

it('gives each caller its own order, numbered as they came', async () => {
  await Promise.all(DESKS.map((desk) => issue(desk, '1')));
  const desks = ['FC', 'FA', 'FC', 'FB', 'FA', 'FC'];
  const files = await Promise.all(desks.map((desk, index) => issue(desk, `1${index}`)));
  expect(files.map(({ transmissions }) => transmissions[0].identifier)).toEqual([
    'FC-002-10',
    'FA-002-11',
    'FC-003-12',
    'FB-002-13',
    'FA-003-14',
    'FC-004-15',
  ]);
  expect(await commitsOf(files)).toBe(1);
});

it('stores the others, without a gap, when the database refuses one', async () => {
  await bebu.query(`ALTER TABLE transmission ADD CHECK (location <> 'Nirgends')`);
  const outcomes = await Promise.allSettled([
    issue('FD', '20'),
    issue('FD', '21', { location: 'Nirgends' }),
    issue('FD', '22'),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  const stored = await bebu.query(`SELECT code FROM written_order WHERE workplace = 'FD' ORDER BY serial`);
  expect(stored.map(({ code }) => code)).toEqual(['FD-001', 'FD-002', 'FD-003']);
});

it("lets no desk wait for another desk's counter", async () => {
  const blocker = new pg.Client(bebu.databaseUrl);
  await blocker.connect();
  await blocker.query(`BEGIN; SELECT FROM order_counter WHERE workplace = 'FA' FOR UPDATE`);
  const [blocked, beside] = [issue('FA', '30'), issue('FB', '31')];
  expect((await beside).order.code).toBe('FB-003');
  const alone = issue('FA', '32');
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect((await issue('FB', '33')).order.code).toBe('FB-004');
  await blocker.end();
  expect((await Promise.all([blocked, alone])).map(({ order }) => order.code).sort()).toEqual(['FA-004', 'FA-005']);
});

it('skips a foreseen number that a standing order holds', async () => {
  const { order } = await bebu.get(Issuing).issue({ workplace: 'FC', instructions: [befehl('3')], standing: true }, by);
  await bebu.query(`UPDATE order_counter SET last = $1 WHERE workplace = 'FC'`, [order.number - 1]);
  const files = await Promise.all([issue('FC', '40'), issue('FD', '41')]);
  expect([order, ...files.map((file) => file.order)].map(({ code }) => code)).toEqual(['FC-005', 'FC-006', 'FD-004']);
});

it('tells callers of one moment apart', async () => {
  const callers = ['dispatcher', 'nobody', 'planner', 'dispatcher'];
  const body = { workplace: 'FB', instructions: [befehl('3')] };
  const answers = await Promise.all(callers.map((login) => bebu.as(login).post('/orders', body)));
  expect(answers.map(({ status }) => status)).toEqual([201, 401, 403, 201]);
});

it('leaves a journal that verifies', async () => {
  expect((await bebu.get(Verifier).verify()).damage).toEqual([]);
});
