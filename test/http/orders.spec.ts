import { OrderStore } from '../../src/orders/records/order-store';
import { orderDigest } from '../../src/orders/records/order.entity';
import { transmissionDigest } from '../../src/orders/records/transmission.entity';
import { formById } from '../../src/rulebook/forms/forms';
import { approved, startBebu } from '../support/bebu';
import { badAibling, weil, wilsenroth } from '../support/dossiers';
import { SAMPLE_FIELDS } from '../support/order-samples';
import { befehl, dispatching, past, toTrain } from '../support/orders';
import { pdfPages, pdfText } from '../support/pdf';

let bebu, desk;

beforeAll(async () => {
  const weilToday = weil((d) => d.workplaces.forEach((workplace) => delete workplace.form));
  bebu = await startBebu({ dossiers: [wilsenroth(), badAibling(), weilToday] });
  await bebu.addUser('neighbour', ['dispatcher'], { workplaces: ['FNIZ'] });
  desk = dispatching(bebu);
});
afterAll(() => bebu.stop());

const crossing = befehl('8', { from: 'FWTH', to: 'FWBG', crossings: ['23,883'] });
const slow = befehl('5', { from: 'FWTH', to: 'FWBG', fromKm: '24,0', toKm: '24,5', speed: 30 });
const numberOf = ({ code }) => Number(code.slice(-3));
const complete = ({ id }) => desk.post(`/transmissions/${id}/completion`).expect(200);

describe('issuing', () => {
  it('takes the first order from FWTH-001 through dictation to its sheet', async () => {
    const { body } = await desk.prepare('FWTH', '47113', [crossing]).expect(201);
    expect(body).toMatchObject({ code: 'FWTH-001', form: 'ril408-2025', warnings: [], checked: true });
    expect(body.book).toEqual({ code: 'FWTH', edition: 1 });
    const [prepared] = body.transmissions;
    expect(prepared).toMatchObject({ identifier: 'FWTH-001-47113', state: 'prepared', sheets: 1, datedAt: null });

    bebu.clock.set('2026-03-02', '10:02');
    await desk.post(`/transmissions/${prepared.id}/dating`).expect(200);
    bebu.clock.set('2026-03-02', '10:03');
    expect((await desk.confirm(prepared)).state).toBe('valid');
    expect(pdfText(await desk.pdf(prepared))).toMatch(/23,883.*Tf Regionalbahn.*02\.03\.2026.*10:02.*FWTH-001-47113/);
  });

  it('gives 200 orders sent at once 001 to 200, and counts on after a restart', async () => {
    const answers = await Promise.all(
      Array.from({ length: 200 }, (_, index) => desk.prepare('FWBG02', String(1000 + index), [crossing]).expect(201)),
    );
    const numbers = answers.map(({ body }) => numberOf(body)).sort((a, b) => a - b);
    expect(numbers).toEqual(Array.from({ length: 200 }, (_, index) => index + 1));
    await bebu.restart();
    expect((await desk.issue('FWBG02', [crossing])).body.code).toBe('FWBG02-201');

    const first = (await bebu.as('auditor').get('/orders?workplace=FWBG02').expect(200)).body;
    const second = (await bebu.as('auditor').get(`/orders?workplace=FWBG02&cursor=${first.next}`)).body;
    expect([first.items.length, second.items.map(({ code }) => code), second.next]).toEqual([
      200,
      ['FWBG02-201'],
      null,
    ]);
  });

  it.each([
    ['instructions[0].fields.crossings', { instructions: [befehl('8', { from: 'FWTH', to: 'FWBG' })] }],
    ['instructions[0].number', { instructions: [befehl('12')] }],
    ['instructions', { instructions: [] }],
    ['standing', { instructions: [past('Asig', 'N 1', 'FWTH')], standing: true }],
    ['channel', { channel: 'pigeon' }],
    ['transmission.method', { channel: 'paper', transmission: toTrain('1', { method: 'digital' }) }],
    ['transmission.train', { transmission: toTrain('RB 90') }],
    ['transmission.location', { transmission: toTrain('1', { location: 'Gleis 🚂' }) }],
    ['transmission.workplace', { transmission: toTrain('1', { workplace: 'FNIZ' }) }],
    ['override.reason', { override: { reason: ' ' } }],
  ])('names a faulty %s, and uses no number', async (field, change) => {
    const before = (await desk.issue('FWTH', [crossing])).body;
    expect((await desk.issue('FWTH', [crossing], change).expect(422)).body.field).toBe(field);
    expect(numberOf((await desk.issue('FWTH', [crossing])).body)).toBe(numberOf(before) + 1);
  });

  it('loses no number when the transaction dies after taking it', async () => {
    const before = (await desk.issue('FWTH', [crossing])).body;
    await bebu.query(`ALTER TABLE transmission ADD CONSTRAINT fails CHECK (train <> '666')`);
    await desk.prepare('FWTH', '666', [crossing]).expect(500);
    expect(numberOf((await desk.issue('FWTH', [crossing])).body)).toBe(numberOf(before) + 1);
  });

  it('answers a resent request with the first order', async () => {
    const send = () => desk.prepare('FWTH', '47115', [crossing]).set('Idempotency-Key', 'once').expect(201);
    const [one, other] = await Promise.all([send(), send()]);
    expect(other.body).toEqual(one.body);
  });

  it("issues and prints every Befehl of today's form", async () => {
    const numbers = formById('ril408-2025').befehle.map(({ number }) => number);
    expect(SAMPLE_FIELDS[2025].map(([number]) => number)).toEqual(numbers);
    const instructions = SAMPLE_FIELDS[2025].map(([number, fields]) => befehl(number, fields));
    const { body } = await desk.prepare('FWL', '28790', instructions, { override: { reason: 'Probe' } }).expect(201);
    const valid = await desk.confirm(body.transmissions[0]);
    expect(valid.sheets).toBe(2);
    const printed = pdfPages(await desk.pdf(valid)).join(' ');
    for (const filled of ['FWL-007-28790', '63N2', '34,250', '14:30', 'A 201', 'In Hoim beim Fdl melden.']) {
      expect(printed.replace(/\s+/g, ' ')).toContain(filled);
    }
  });

  it('binds a dispatcher to their desks, and other roles to reading', async () => {
    const neighbour = dispatching(bebu, 'neighbour');
    await neighbour.issue('FWTH', [crossing]).expect(403);
    await dispatching(bebu, 'planner').issue('FWTH', [crossing]).expect(403);
    const given = await desk.give('FWTH', '47117', crossing);
    for (const step of ['completion', 'abort', 'dating']) {
      await neighbour.post(`/transmissions/${given.id}/${step}`).expect(403);
    }
    await neighbour.withdraw(given).expect(403);
    await neighbour.post(`/transmissions/${given.id}/arrival`, { workplace: 'FNIZ' }).expect(403);
    await bebu.as('auditor').get('/orders/no-such-order').expect(404);
  });
});

describe('the record', () => {
  it('is refused any change by the database', async () => {
    const given = await desk.give('FWTH', '47119', crossing);
    await complete(given);
    for (const sql of [
      `UPDATE written_order SET instructions = '[]'`,
      `UPDATE written_order SET code = 'FWTH-999'`,
      'DELETE FROM written_order',
      `UPDATE transmission SET train = '1'`,
      `UPDATE transmission SET driver = 'Tf Güterzug' WHERE id = '${given.id}'`,
      `UPDATE transmission SET state = 'valid' WHERE id = '${given.id}'`,
      'DELETE FROM transmission',
      'TRUNCATE written_order CASCADE',
    ]) {
      await expect(bebu.query(sql)).rejects.toThrow('is refused');
    }
  });

  it("journals each step on the workplace's stream, with the digest of what is stored", async () => {
    const given = await desk.give('FWTH', '47121', crossing);
    const entries = await bebu.query(`SELECT * FROM journal_entry WHERE data->>'order' = $1 ORDER BY id`, [
      given.orderId,
    ]);
    expect(entries.map(({ stream, action }) => `${stream} ${action}`)).toEqual(
      ['order.issued', 'transmission.prepared', 'transmission.confirmed'].map((action) => `workplace:FWTH ${action}`),
    );
    const { order, transmission } = await bebu.get(OrderStore).given(given.id);
    expect([entries[0].data.digest, entries[2].data.digest]).toEqual([
      orderDigest(order),
      transmissionDigest(transmission),
    ]);
  });

  it('prints the same after a place is renamed, while new orders take the new name', async () => {
    const stop = befehl('8', { from: 'FSM', to: 'FERH', crossings: ['48,0'] });
    const given = await desk.give('FSM', '25712', stop);
    const before = await desk.pdf(given);
    const content = { code: 'FSM', name: 'Neuhausen', kind: 'Bf', km: { 9901: '44,0' } };
    expect((await approved(bebu, { subject: 'place', key: 'FSM', baseEdition: 1, content })).status).toBe(200);
    expect((await desk.pdf(given)).equals(before)).toBe(true);
    expect((await desk.issue('FSM', [stop])).body.instructions[0].wording).toContain('Neuhausen');
  });
});

describe('a transmission', () => {
  it('is not valid without the read-back, and not twice', async () => {
    const [prepared] = (await desk.prepare('FWTH', '47123', [crossing])).body.transmissions;
    const confirm = (body) => desk.post(`/transmissions/${prepared.id}/confirmation`, { driver: 'Tf', ...body });
    expect((await confirm({ readBack: false }).expect(422)).body.field).toBe('readBack');
    await desk.post(`/transmissions/${prepared.id}/completion`).expect(409);
    await desk.withdraw(prepared).expect(409);
    await confirm({ readBack: true }).expect(200);
    await confirm({ readBack: true }).expect(409);
    await desk.post(`/transmissions/${prepared.id}/abort`).expect(409);
  });

  it('dates a sheet for handing over when the desk prints it, not when an auditor looks', async () => {
    const transmission = toTrain('47125', { method: 'handed-over' });
    const [prepared] = (await desk.issue('FWTH', [crossing], { transmission })).body.transmissions;
    await dispatching(bebu, 'auditor').pdf(prepared);
    bebu.clock.set('2026-03-02', '11:15');
    expect(pdfText(await desk.pdf(prepared))).toContain('11:15');
    bebu.clock.set('2026-03-02', '11:20');
    const { body } = await desk.post(`/transmissions/${prepared.id}/confirmation`, { driver: 'Tf' }).expect(200);
    expect(body.datedAt).toBe('2026-03-02T10:15:00.000Z');
  });

  it('names the staff who handed a dictated order over', async () => {
    const transmission = toTrain('47127', { method: 'dictated-via-staff' });
    const [{ id }] = (await desk.issue('FWTH', [crossing], { transmission })).body.transmissions;
    await desk.post(`/transmissions/${id}/confirmation`, { driver: 'Tf', readBack: true, staff: 'Schrankenwärter' });
    expect(pdfText(await desk.pdf({ id }))).toContain('an Schrankenwärter');
  });

  it('serves one train, or another once that was aborted', async () => {
    const { body: order } = await desk.prepare('FWTH', '47129', [crossing]);
    expect((await desk.transmit(order, 'FWTH', '47131').expect(409)).body.code).toBe('already-given');
    await desk.post(`/transmissions/${order.transmissions[0].id}/abort`).expect(200);
    expect((await desk.transmit(order, 'FWTH', '47131').expect(201)).body.identifier).toBe(`${order.code}-47131`);
  });
});

describe('standing orders and delegation', () => {
  it('is open until accepted, and no desk gives it unasked or after its end', async () => {
    const neighbour = dispatching(bebu, 'neighbour');
    const order = await desk.standing('FWTH', slow);
    expect((await neighbour.transmit(order, 'FNIZ', '100').expect(403)).body.code).toBe('not-delegated');
    for (const to of ['FWTH', 'XYZ']) await desk.post(`/orders/${order.id}/delegations`, { to }).expect(422);
    expect((await desk.post(`/orders/${order.id}/delegations`, { to: 'FNIZ' }).expect(201)).body.state).toBe('open');
    await neighbour.post(`/orders/${order.id}/delegations`, { to: 'FWBG01' }).expect(403);
    const accepted = await neighbour.post(`/orders/${order.id}/acceptance`, { workplace: 'FNIZ' }).expect(200);
    expect(accepted.body.state).toBe('accepted');
    const given = await neighbour.handOn(order, 'FNIZ', '100');

    await neighbour.post(`/orders/${order.id}/end`).expect(403);
    await desk.post(`/orders/${order.id}/end`).expect(200);
    expect((await neighbour.transmit(order, 'FNIZ', '102').expect(409)).body.code).toBe('order-ended');
    expect((await desk.read(given)).state).toBe('valid');
  });

  it('never delegates a Befehl that lets a train proceed', async () => {
    const { body } = await desk.issue('FWTH', [past('Esig', 'A', 'FWTH'), crossing]).expect(201);
    expect((await desk.post(`/orders/${body.id}/delegations`, { to: 'FNIZ' }).expect(422)).body.code).toBe(
      'not-delegable',
    );
  });
});

describe('withdrawal', () => {
  it('takes effect only once the withdrawing order is valid', async () => {
    const given = await desk.give('FWTH', '200', slow, crossing);
    const first = (await desk.withdraw(given).expect(201)).body;
    expect(first.instructions).toMatchObject([{ number: '4', fields: { identifier: given.identifier } }]);
    expect((await desk.withdraw(given).expect(409)).body.code).toBe('withdrawal-pending');
    await desk.post(`/transmissions/${first.transmissions[0].id}/abort`).expect(200);
    expect((await desk.read(given)).state).toBe('valid');

    const withdrawal = await desk.confirm((await desk.withdraw(given).expect(201)).body.transmissions[0]);
    expect(await desk.read(given)).toMatchObject({ state: 'withdrawn', withdrawnBy: withdrawal.identifier });
    expect(pdfText(await desk.pdf(given))).toContain(`Widerrufen mit Befehl ${withdrawal.identifier}`);
    await desk.withdraw(withdrawal).expect(409);
  });

  it("warns where a Befehl 4 cites another train's order, and leaves that valid", async () => {
    const given = await desk.give('FWTH', '202', slow);
    const mistaken = await desk.give('FWTH', '204', befehl('4', { identifier: given.identifier }));
    expect(mistaken.warnings).toMatchObject([{ code: 'nothing-to-withdraw' }]);
    expect((await desk.read(given)).state).toBe('valid');
  });

  it.each([
    ['1', past('Esig', 'A', 'FWTH')],
    ['2', befehl('2', { signal: { kind: 'Esig', name: 'A', place: 'FWTH' } })],
    ['7', befehl('7')],
  ])('revokes a Befehl 3 with a valid Befehl %s', async (number, instruction) => {
    const [hold, others] = [
      await desk.give('FWTH', `30${number}`, befehl('3')),
      await desk.give('FWTH', '399', befehl('3')),
    ];
    const [prepared] = (await desk.prepare('FWTH', `30${number}`, [instruction]).expect(201)).body.transmissions;
    expect((await desk.read(hold)).state).toBe('valid');
    await desk.confirm(prepared);
    expect(await desk.read(hold)).toMatchObject({ state: 'withdrawn', withdrawnBy: prepared.identifier });
    expect((await desk.read(others)).state).toBe('valid');
  });

  it('keeps a restriction in force that was given with the revoked Befehl 3', async () => {
    const hold = await desk.give('FWTH', '310', befehl('3'), slow);
    const { identifier } = await desk.give('FWTH', '310', past('Esig', 'A', 'FWTH'));
    expect(await desk.read(hold)).toMatchObject({ state: 'valid', holdLiftedBy: identifier });
  });
});

describe('the guards', () => {
  it('refuses 79505 at N 1 and at 313 while 79506 holds an order past P 202, until overridden', async () => {
    const first = await desk.give('MBAI', '79506', past('Asig', 'P 202', 'MKMR'));
    for (const signal of [past('Asig', 'N 1', 'MBAI'), past('Zbk', '313'), past('Sbk', '313')]) {
      const { body } = await desk.prepare('MBAI', '79505', [signal]).expect(409);
      expect(body).toMatchObject({
        code: 'opposing-authority',
        train: '79506',
        detail: expect.stringContaining('79506'),
      });
    }
    const override = { reason: '79506 steht in Kolbermoor' };
    const stale = { override: { ...override, of: ['another conflict'] } };
    await desk.prepare('MBAI', '79505', [past('Zbk', '313')], stale).expect(409);
    const { body } = await desk.prepare('MBAI', '79505', [past('Zbk', '313')], { override }).expect(201);
    expect(body).toMatchObject({ code: 'MBAI-002', override });
    const journalled = await bebu.query(
      `SELECT summary FROM journal_entry WHERE stream = 'workplace:MBAI' AND action LIKE '%.overridden'`,
    );
    expect(journalled).toEqual([{ summary: expect.stringContaining(override.reason) }]);
    await desk.post(`/transmissions/${body.transmissions[0].id}/abort`).expect(200);

    await complete(await desk.give('MBAI', '79508', past('Zbk', '314')));
    await complete(first);
    await complete(await desk.give('MBAI', '79505', past('Asig', 'N 1', 'MBAI')));
  });

  it('runs again at a later transmission, and keeps only what was overridden about the book', async () => {
    const unknown = [past('Asig', 'N 9', 'FWTH'), befehl('6', { from: 'FWTH', to: 'FWBG' })];
    expect((await desk.issue('FWTH', unknown).expect(409)).body.code).toBe('book-conflict');
    const { body: order } = await desk.issue('FWTH', unknown, { override: { reason: 'Neues Signal' } }).expect(201);
    const opposing = await desk.give('FWTH', '402', past('Zbk', '12'));
    expect((await desk.transmit(order, 'FWTH', '401').expect(409)).body.code).toBe('opposing-authority');
    await complete(opposing);
    await complete(await desk.handOn(order, 'FWTH', '401'));
  });

  it('lets one of two desks pass that send opposing trains at the same moment', async () => {
    for (let round = 0; round < 12; round++) {
      const answers = await Promise.all([
        desk.prepare('FWTH', '500', [past('Asig', 'P 1', 'FWTH')]),
        dispatching(bebu, 'neighbour').prepare('FNIZ', '501', [past('Asig', 'N 2', 'FNIZ')]),
      ]);
      expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
      const [{ id }] = answers.find(({ status }) => status === 201).body.transmissions;
      await desk.post(`/transmissions/${id}/abort`).expect(200);
    }
  });

  it('lets the far end report the arrival, and then send its own train', async () => {
    const neighbour = dispatching(bebu, 'neighbour');
    const coming = await desk.give('FWTH', '502', past('Asig', 'P 1', 'FWTH'));
    await neighbour.post(`/transmissions/${coming.id}/arrival`, { workplace: 'FNIZ' }).expect(200);
    await complete(await neighbour.give('FNIZ', '503', past('Asig', 'N 2', 'FNIZ')));
  });

  it('issues a restrictive order that disagrees with the book, with a warning', async () => {
    const { body } = await desk.issue('FWTH', [befehl('8', { ...crossing.fields, crossings: ['23,838'] })]).expect(201);
    expect(body.warnings).toMatchObject([{ code: 'no-such-crossing', field: 'instructions[0].fields.crossings' }]);
  });
});
