import { parse } from 'csv-parse/sync';
import request from 'supertest';
import { newOrderHref } from '../../src/orders/order-link';
import { formById } from '../../src/rulebook/forms/forms';
import { startBebu } from '../support/bebu';
import { weil, wilsenroth } from '../support/dossiers';
import { SAMPLE_FIELDS } from '../support/order-samples';
import { befehl, dispatching, past, toTrain } from '../support/orders';
import { pdfText } from '../support/pdf';

let bebu, desk, pages;

beforeAll(async () => {
  const forms = { FWL: 'ril408-2025', FHOI: 'ril408-2015', FRST: 'ril408-2012', FSM: 'mislaid' };
  bebu = await startBebu({
    dossiers: [wilsenroth(), weil((d) => d.workplaces.forEach((one) => (one.form = forms[one.code])))],
  });
  await bebu.addUser('neighbour', ['dispatcher'], { workplaces: ['FNIZ'] });
  [desk, pages] = [dispatching(bebu), await bebu.pagesAs('dispatcher')];
});
afterAll(() => bebu.stop());

const slow = befehl('5', { from: 'FWBG', to: 'FWTH', fromKm: '24,5', toKm: '24,0', speed: 30, reasons: [30] });

/** The order page's form, as a link would fill it. */
const formOf = (instructions, more = {}) => ({
  ...Object.fromEntries(new URL(newOrderHref('X', instructions), bebu.url).searchParams),
  ...{ train: '100', location: 'Gleis 1', method: 'dictated', ...more },
});

describe('the desk', () => {
  it('takes a dispatcher with one desk straight there, and to no other', async () => {
    const own = await bebu.pagesAs('neighbour');
    await own.get('/desk').expect(303).expect('Location', '/desk/FNIZ');
    await own.get('/desk/fniz').expect(200);
    await own.get('/desk/FWTH').expect(403);
    await own.post('/desk/FWTH/orders/new', formOf([slow])).expect(403);
    const given = await desk.give('FWTH', '90', slow);
    await own.get(`/desk/FNIZ/transmissions/${given.id}`).expect(404);
    await own.get(`/desk/FNIZ/orders/${given.orderId}`).expect(404);
  });

  it('prints the blank form in force where the workplace names one that is missing', async () => {
    expect(pdfText((await pages.get('/desk/FSM/blank-form').expect(200)).body)).toContain('Befehle 21-95');
  });

  it("shows a neighbour's train that is sent here, and takes its arrival", async () => {
    const coming = await desk.give('FWTH', '92', past('Asig', 'P 1', 'FWTH'));
    const own = await bebu.pagesAs('neighbour');
    expect((await own.get('/desk/FNIZ/state')).text).toContain('Zug 92 ist angekommen');
    await own.post(`/desk/FNIZ/transmissions/${coming.id}/completion`).expect(303);
    expect((await desk.read(coming)).state).toBe('done');
  });

  it('records no arrival for a restriction that is done', async () => {
    const given = await desk.give('FWTH', '94', slow);
    await pages.post(`/desk/FWTH/transmissions/${given.id}/completion`).expect(303);
    const entries = await bebu.query(
      `SELECT summary FROM journal_entry WHERE action = 'transmission.completed' AND stream = 'workplace:FWTH' ORDER BY position`,
    );
    expect(entries.map(({ summary }) => summary.split(': ')[1])).toEqual([
      'erledigt, Ankunft gemeldet von Fdl Niederzeuzheim',
      'erledigt',
    ]);
  });
});

describe('a delegation that is recalled', () => {
  it('ends at that desk alone, leaves its trains their order, and may be made again', async () => {
    const [neighbour, theirPages] = [dispatching(bebu, 'neighbour'), await bebu.pagesAs('neighbour')];
    const order = await desk.standing('FWTH', befehl('8', { from: 'FNIZ', to: 'FWTH', crossings: ['20,773'] }));
    const path = `/orders/${order.id}`;
    for (const to of ['FNIZ', 'FWBG01']) await desk.post(`${path}/delegations`, { to }).expect(201);
    const given = await neighbour.handOn(order, 'FNIZ', '96');
    await neighbour.post(`${path}/recall`, { to: 'FNIZ' }).expect(403);

    const { body } = await desk.post(`${path}/recall`, { to: 'FNIZ' }).expect(200);
    expect(body).toMatchObject({ endedAt: null, delegations: [{ to: 'FWBG01' }] });
    await desk.post(`${path}/recall`, { to: 'FNIZ' }).expect(409);
    await neighbour.transmit(order, 'FNIZ', '98').expect(403);
    expect((await desk.read(given)).state).toBe('valid');
    expect((await theirPages.get('/desk/FNIZ/state')).text).not.toContain(`Zugnummer für ${order.code}`);
    expect((await theirPages.get(`/desk/FNIZ${path}`).expect(200)).text).not.toContain('An den nächsten Zug');
    expect((await theirPages.get('/desk/FNIZ/calls')).text).toContain('Auftrag zurückgenommen');

    expect((await desk.post(`${path}/delegations`, { to: 'FNIZ' }).expect(201)).body.state).toBe('open');
    await neighbour.handOn(order, 'FNIZ', '98');
  });
});

describe('the order page', () => {
  it.each([
    ['FWL', 2025],
    ['FHOI', 2015],
    ['FRST', 2012],
  ])('at %s shows every Befehl of %i empty, and issues it as the API would', async (workplace, year) => {
    const empty = formById(`ril408-${year}`).befehle.map(({ number }) => befehl(number));
    await pages.get(newOrderHref(workplace, empty)).expect(200);
    const all = SAMPLE_FIELDS[year].map(([number, fields]) => befehl(number, fields));
    const refused = await pages.post(`/desk/${workplace}/orders/new`, formOf(all));
    const seen = /name="seen" value="([^"]*)"/.exec(refused.text)?.[1];
    const overriding = { action: 'override', seen, 'override.reason': 'Probe' };
    const sent = seen ? await pages.post(`/desk/${workplace}/orders/new`, formOf(all, overriding)) : refused;
    await pages.get(sent.headers.location).expect(200);
    await desk.issue(workplace, all, { override: { reason: 'Probe' } }).expect(201);
    const [byPage, byApi] = (await bebu.as('auditor').get(`/orders?workplace=${workplace}`)).body.items;
    expect(byPage.instructions).toEqual(byApi.instructions);
  });

  it('gives a train the standing order with the same content, unless a new number is asked for', async () => {
    const stop = befehl('8', { from: 'FWTH', to: 'FWBG', crossings: ['23,883'] });
    const standing = await desk.standing('FWTH', stop);
    const typed = [befehl('8', { from: 'wilsenroth', to: 'Bf Westerburg', crossings: ['km 23.883'] })];
    expect((await pages.post('/desk/FWTH/orders/new/preview', formOf(typed))).text).toContain(
      `Dauerbefehl ${standing.code}`,
    );
    const codeAfter = async (more) => {
      const { headers } = await pages.post('/desk/FWTH/orders/new', formOf(typed, more)).expect(303);
      return (await desk.read({ id: headers.location.split('/').at(-1) })).code;
    };
    expect(await codeAfter({})).toBe(standing.code);
    expect(await codeAfter({ action: 'anew' })).not.toBe(standing.code);
  });

  it('moves and removes Befehle, and keeps what was typed as text', async () => {
    const form = formOf([slow, befehl('95.95', { text: '<b>fett</b>' })]);
    const numbersAfter = async (more) => {
      const { text } = await pages.post('/desk/FWTH/orders/new', { ...form, ...more }).expect(200);
      expect(text).toContain('&lt;b&gt;fett');
      expect(text).not.toContain('<b>');
      return [...text.matchAll(/\.number" value="(.*?)"/g)].map(([, number]) => number);
    };
    expect(await numbersAfter({ raise: '1' })).toEqual(['95.95', '5']);
    expect(await numbersAfter({ remove: '0' })).toEqual(['95.95']);
  });

  it('offers original and copy for handing over, and needs no read-back', async () => {
    const { headers } = await pages.post('/desk/FWTH/orders/new', formOf([slow], { method: 'handed-over' }));
    const id = headers.location.split('/').at(-1);
    expect((await pages.get(headers.location)).text).toContain(`/transmissions/${id}/pdf?copy=true`);
    expect(pdfText((await pages.get(`/transmissions/${id}/pdf?copy=true`)).body)).toContain('Kopie');
    await pages.post(`${headers.location}/confirmation`, { driver: 'Tf' }).expect(303);
    expect((await desk.read({ id })).state).toBe('valid');
  });

  it('asks for the staff who handed a dictated order over', async () => {
    const { headers } = await pages.post('/desk/FWTH/orders/new', formOf([slow], { method: 'dictated-via-staff' }));
    const confirm = (more) =>
      pages.post(`${headers.location}/confirmation`, { driver: 'Tf', readBack: 'true', ...more });
    await confirm({}).expect(422);
    await confirm({ staff: 'Weichenwärter' }).expect(303);
    expect((await pages.get(headers.location)).text).toContain('Weichenwärter');
  });
});

it('shows a driver "Bleiben Sie halten" first, and not in green', async () => {
  const tokens = [];
  for (const instruction of [slow, befehl('3')]) {
    const transmission = toTrain('600', { method: 'digital' });
    const [{ id, accessCode }] = (await desk.issue('FWTH', [instruction], { transmission })).body.transmissions;
    const asDriver = (path, body) => request(bebu.url).post(`/api/v1/driver/${path}`).send(body);
    const { token } = (
      await asDriver('retrievals', { train: '600', accessCode, location: 'Gleis 1', protection: 'signals' })
    ).body;
    await desk.post(`/transmissions/${id}/release`).expect(200);
    await asDriver('acknowledgement', { driver: 'Tf', read: [0] })
      .auth(token, { type: 'bearer' })
      .expect(200);
    tokens.push(token);
  }
  const { text } = await request(bebu.url)
    .get('/tf')
    .set('Cookie', `bebu_driver=${tokens.join('.')}`);
  expect([...text.matchAll(/<h2 class="note (\w+)">(.*?)</g)].map((found) => found.slice(1))).toEqual([
    ['error', 'Gültig: Bleiben Sie halten'],
    ['ok', 'Gültig'],
  ]);
});

describe('the register', () => {
  const rowsOf = async (query) => {
    const { text } = await (await bebu.pagesAs('auditor')).get(`/orders/csv?${query}`).expect(200);
    return parse(text, { delimiter: ';', columns: true, bom: true });
  };

  it('finds by train, code, workplace and Berlin day, and marks overrides', async () => {
    bebu.clock.set('2026-03-05', '00:10');
    const order = await desk.standing('FWBG02', slow);
    await desk.post(`/orders/${order.id}/delegations`, { to: 'FWBG01' });
    await desk.handOn(order, 'FWBG01', '700');
    await desk.issue('FWBG02', [slow]);
    bebu.clock.set('2026-03-06', '00:10');
    await desk.prepare('FWBG02', '702', [past('Sbk', '12')], { override: { reason: '=1+1' } }).expect(201);

    for (const [query, expected] of Object.entries({
      'train=700': ['FWBG02-001'],
      'code=fwbg02-2': ['FWBG02-002'],
      'code=FWBG02-001-700': ['FWBG02-001'],
      'code=FWBG02-001-701': [],
      'workplace=fwbg01': ['FWBG02-001'],
      'workplace=FWBG02': ['FWBG02-003', 'FWBG02-002', 'FWBG02-001'],
      'day=5.3.26': ['FWBG02-002', 'FWBG02-001'],
      'day=4.3.26': [],
      'day=4.3.26&until=6.3.26&overridden=true': ['FWBG02-003'],
    })) {
      expect([query, (await rowsOf(query)).map(({ Code }) => Code)]).toEqual([query, expected]);
    }
    expect(await rowsOf('train=702')).toMatchObject([{ 'Trotz Einwand': 'ja', Begründung: "'=1+1" }]);
    const auditor = await bebu.pagesAs('auditor');
    expect((await auditor.get('/orders?train=702')).text).toContain('Trotz Einwand erteilt');
    expect((await auditor.get('/orders?day=gestern').expect(422)).text).toContain('value="gestern"');
  });
});

describe('a standing speed order', () => {
  it('becomes a La draft in one step, and only once', async () => {
    const [order, planner] = [await desk.standing('FWTH', slow), await bebu.pagesAs('planner')];
    const path = `/orders/${order.id}/la-draft`;
    expect((await planner.get('/orders')).text).toContain(path);
    await desk.post(path).expect(403);
    const { headers } = await planner.post(path).expect(303);
    const { body } = await bebu.as('planner').post(path).expect(201);
    expect(headers.location).toBe(`/changes/${body.id}`);
    expect(body).toMatchObject({ state: 'draft', subject: 'la', key: '3730/3' });
    expect(body.content).toMatchObject({
      direction: 'b',
      between: ['FWBG', 'FWTH'],
      fromKm: '24,500',
      toKm: '24,000',
      speed: 30,
    });
    expect((await planner.get('/orders')).text).not.toContain(path);
    expect((await planner.get(`/orders/${order.id}`)).text).toContain(headers.location);
  });

  it('inside a station gives an entry for each direction', async () => {
    const order = await desk.standing('FWTH', befehl('5', { place: 'FWTH', fromKm: '21,5', toKm: '21,7', speed: 20 }));
    const { body } = await bebu.as('planner').post(`/orders/${order.id}/la-draft`).expect(201);
    const { items } = (await bebu.as('planner').get('/changes?subject=la')).body;
    expect(
      items.filter(({ bundle }) => bundle === body.bundle).map(({ content }) => [content.direction, content.fromKm]),
    ).toEqual([
      ['a', '21,500'],
      ['b', '21,700'],
    ]);
  });

  it('is the only kind of order that does', async () => {
    const { body } = await desk.issue('FWTH', [slow]);
    await bebu.as('planner').post(`/orders/${body.id}/la-draft`).expect(409);
  });
});
