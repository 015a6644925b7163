import request from 'supertest';
import { recordDamage } from '../../src/operation/verify/records';
import { Order, orderDigest } from '../../src/orders/records/order.entity';
import { Database } from '../../src/platform/database';
import { startBebu } from '../support/bebu';
import { weil, wilsenroth } from '../support/dossiers';
import { befehl, dispatching, past, toTrain } from '../support/orders';
import { pdfText } from '../support/pdf';

let bebu, desk;

const slow = befehl('5', { speed: 30, from: 'FWTH', to: 'FWBG' });
const crossing = befehl('8', { crossings: ['23,883'], from: 'FWTH', to: 'FWBG' });
const digitally = (train) => toTrain(train, { method: 'digital' });

beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth(), weil()] });
  desk = dispatching(bebu);
  await bebu.addUser('neighbour', ['dispatcher'], { workplaces: ['FNIZ'] });
});
afterAll(() => bebu.stop());

const send = (method, path, token, body = undefined) =>
  request(bebu.url)[method](`/api/v1${path}`).set('Authorization', `Bearer ${token}`).send(body);
const retrieve = ({ train, accessCode }, more = {}) =>
  request(bebu.url)
    .post('/api/v1/driver/retrievals')
    .send({ train, accessCode, location: 'Asig N 1', protection: 'signals', ...more });
const phone = (token) => ({
  token,
  message: async () => (await send('get', '/driver/message', token).expect(200)).body,
  post: (what, body = undefined) => send('post', `/driver/${what}`, token, body),
});
const actionsOn = async ({ id }) =>
  (await bebu.query(`SELECT action FROM journal_entry WHERE data->>'transmission' = $1 ORDER BY id`, [id])).map(
    ({ action }) => action.replace('transmission.', ''),
  );

async function prepared(train, ...instructions) {
  const more = { channel: 'digital', transmission: digitally(train) };
  return (await desk.issue('FWTH', instructions, more).expect(201)).body.transmissions[0];
}

async function released(given) {
  const driver = phone((await retrieve(given).expect(201)).body.token);
  await desk.post(`/transmissions/${given.id}/release`).expect(200);
  return driver;
}

async function acknowledged(given) {
  const driver = await released(given);
  const read = (await driver.message()).instructions.map((_, position) => position);
  await driver.post('acknowledgement', { driver: 'Tf Regionalbahn', read }).expect(200);
  return driver;
}

it('goes from the desk to the driver step by step, under four digits of its own', async () => {
  expect((await desk.give('FWTH', '100', slow)).code).toBe('FWTH-001');
  const given = await prepared('47113', slow, crossing);
  expect(given).toMatchObject({ identifier: 'FWTH-0001-47113', accessCode: expect.stringMatching(/^\d{8}$/) });
  const release = () => desk.post(`/transmissions/${given.id}/release`);
  expect((await release().expect(409)).body.code).toBe('not-retrieved');

  const report = { protection: 'etcs', level: '2', mode: 'FS' };
  const driver = phone((await retrieve(given, report).expect(201)).body.token);
  const acknowledge = (read) => driver.post('acknowledgement', { driver: 'Tf Regionalbahn', read });
  expect(await driver.message()).toMatchObject({ state: 'prepared', instructions: [] });
  expect((await acknowledge([0, 1]).expect(409)).body.code).toBe('not-released');
  expect((await desk.read(given)).retrieval).toEqual({ location: 'Asig N 1', ...report });
  await desk.post(`/transmissions/${given.id}/confirmation`, { driver: 'Tf', readBack: true }).expect(409);
  await bebu.as('neighbour').post(`/transmissions/${given.id}/release`).expect(403);

  await release().expect(200);
  expect((await driver.message()).instructions).toMatchObject([{ number: '5' }, { number: '8' }]);
  for (const read of [[], [0], [0, 0], [0, 2], [0, 1, 2]]) await acknowledge(read).expect(422);
  await driver.post('completion').expect(409);
  expect((await acknowledge([1, 0]).expect(200)).body.state).toBe('valid');
  expect(pdfText(await desk.pdf(given))).toMatch(/digitalen Befehls.*FWTH-0001-47113/);
  expect((await driver.post('completion').expect(200)).body.state).toBe('done');
  expect(await bebu.query('SELECT FROM access_code')).toEqual([]);
});

it('has one effect of every double tap', async () => {
  const given = await prepared('101', slow);
  const twice = (tap, status = 200) => Promise.all([tap().expect(status), tap().expect(status)]);
  const driver = phone((await twice(() => retrieve(given), 201))[0].body.token);
  await twice(() => desk.post(`/transmissions/${given.id}/release`));
  await twice(() => driver.post('acknowledgement', { driver: 'Tf', read: [0] }));
  await twice(() => driver.post('completion'));
  expect(await actionsOn(given)).toEqual(['prepared', 'retrieved', 'released', 'confirmed', 'completed']);
});

it('shows the code to the giving desk alone, and lets a token open its one order and nothing else', async () => {
  const [own, other] = [await prepared('102', slow), await prepared('103', crossing)];
  for (const login of ['auditor', 'neighbour']) {
    expect((await bebu.as(login).get('/orders?workplace=FWTH').expect(200)).text).not.toContain(own.accessCode);
  }
  expect((await desk.read(own)).accessCode).toBe(own.accessCode);
  expect(JSON.stringify(await bebu.query('SELECT summary, data FROM journal_entry'))).not.toContain(own.accessCode);
  await retrieve({ train: '103', accessCode: own.accessCode }).expect(401);

  await released(other);
  const { token } = await acknowledged(own);
  for (const path of [`/transmissions/${own.id}`, '/orders', '/books']) await send('get', path, token).expect(401);
  await bebu.as('dispatcher').get('/driver/message').expect(401);
  await request(bebu.url)
    .post(`/tf/${other.id}/rejection`)
    .set({ Cookie: `bebu_driver=${token}; bebu_csrf=test`, 'X-CSRF-Token': 'test' })
    .expect(403);
  expect((await desk.read(other)).state).toBe('prepared');
});

it('answers wrong codes alike for trains with and without an order, and lets the driver in a minute later', async () => {
  const given = await prepared('104', slow);
  const answersFor = async (train) => {
    const answers = [];
    for (let tries = 0; tries < 12; tries++) answers.push((await retrieve({ train, accessCode: '1' })).body);
    return answers;
  };
  const answers = await answersFor('104');
  expect(answers.map(({ status }) => status)).toEqual([...Array(10).fill(401), 429, 429]);
  expect(await answersFor('105')).toEqual(answers);
  await retrieve(given).expect(429);
  bebu.clock.set('2026-03-02', '10:01');
  await retrieve(given).expect(201);
});

it('opens again for a relieving driver, until its withdrawal is acknowledged', async () => {
  const given = await prepared('106', slow);
  await acknowledged(given);
  const relief = phone((await retrieve(given, { location: 'Westerburg' }).expect(201)).body.token);
  const { body } = await desk
    .post(`/transmissions/${given.id}/withdrawal`, { location: 'Esig A', method: 'digital' })
    .expect(201);
  expect(await relief.message()).toMatchObject({ state: 'valid', instructions: [{ number: '5' }] });
  await acknowledged(body.transmissions[0]);
  expect(await relief.message()).toMatchObject({
    state: 'withdrawn',
    withdrawnBy: `${body.code}-106`,
    instructions: [],
  });
  await retrieve(given).expect(401);
});

it('revokes a digital Befehl 3 by a Befehl 1 only with the 95.95 of Ril 408.2412 2.6', async () => {
  const hold = await prepared('107', befehl('3'));
  const driver = await acknowledged(hold);
  expect((await driver.post('completion').expect(409)).body.code).toBe('hold-stands');
  const proceed = past('Esig', 'A', 'FWTH');
  const { body: unaddressed } = await desk.issue('FWTH', [proceed]).expect(201);
  expect((await desk.transmit(unaddressed, 'FWTH', '107').expect(409)).body.code).toBe('revocation-note-missing');

  const note = befehl('95.95', { text: `Befehl mit ${hold.identifier} ist als manuell widerrufen zu markieren.` });
  const { body: typed } = await desk.prepare('FWTH', '107', [proceed, note]).expect(201);
  const { body: added } = await desk.prepare('FWTH', '107', [proceed]).expect(201);
  for (const { instructions } of [typed, added]) expect(instructions).toMatchObject([{ number: '1' }, note]);
  await desk.confirm(added.transmissions[0]);
  expect((await driver.message()).state).toBe('withdrawn');
});

it.each([
  ['rejected', (driver) => driver.post('rejection', { reason: 'Falscher Standort' }).expect(200)],
  ['left unanswered', () => undefined],
])('goes to paper in one step when it is %s', async (_, answer) => {
  const given = await prepared('108', slow, crossing);
  const driver = await released(given);
  await answer(driver);
  const toPaper = () => desk.post(`/transmissions/${given.id}/paper`).expect(201);
  const [{ body: paper }, { body: again }] = await Promise.all([toPaper(), toPaper()]);
  expect(again.id).toBe(paper.id);
  expect(paper).toMatchObject({
    code: expect.stringMatching(/^FWTH-\d{3}$/),
    instructions: [slow, crossing],
    transmissions: [{ train: '108', location: 'Asig N 1', method: 'dictated', state: 'prepared' }],
  });
  await driver.post('acknowledgement', { driver: 'Tf', read: [0, 1] }).expect(409);
  await desk.post(`/orders/${given.orderId}/transmissions`, digitally('108')).expect(409);
});

it('gives a standing order under its one code, with an access code for each train', async () => {
  const { body: order } = await desk.issue('FWTH', [crossing], { standing: true, channel: 'digital' }).expect(201);
  const give = async (train) => (await desk.transmit(order, 'FWTH', train, { method: 'digital' }).expect(201)).body;
  const [first, second] = [await give('109'), await give('110')];
  expect(first.accessCode).not.toBe(second.accessCode);
  await desk.post(`/transmissions/${first.id}/paper`, { method: 'handed-over' }).expect(201);
  expect((await give('111')).code).toBe(order.code);
  expect((await desk.transmit(order, 'FWTH', '112').expect(422)).body.code).toBe('wrong-channel');
});

it('is not to be had on a form that knows none', async () => {
  const { body } = await desk
    .issue('FWL', [befehl('11', { text: 'Halten Sie an.' })], { channel: 'digital' })
    .expect(422);
  expect(body).toMatchObject({ code: 'channel-unavailable', field: 'channel' });
});

it('leaves every row as the journal last saw it, even once a column is added', async () => {
  const damage = [];
  await bebu.get(Database).snapshot(async () => {
    for await (const line of recordDamage(bebu.get(Database))) damage.push(line);
  });
  expect(damage).toEqual([]);
  const [order] = await bebu.get(Database).repository(Order).find({ take: 1 });
  expect(orderDigest({ ...order, addedLater: null })).toBe(orderDigest(order));
});
