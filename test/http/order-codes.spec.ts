import fc from 'fast-check';
import { startBebu } from '../support/bebu';
import { weil } from '../support/dossiers';
import { befehl, dispatching } from '../support/orders';
import { pdfPages, pdfText } from '../support/pdf';

// BahnPraxis 5/6 2012 on the Übermittlungscode: its three worked cases, and its questions. Questions 13, 14, 16 and 20
// ask when a dispatcher must give an order at all, or in what order to work signals, which no software here decides.

const RUNS = 6;
const SPARE_DESKS = [
  'FWTH01',
  'FWTH02',
  'FBZM101',
  'FDE',
  'FGER',
  'FGTH',
  ...Array.from({ length: 2 * RUNS }, (_, run) => `FX${run}`),
];

let bebu, desk;

beforeAll(async () => {
  const network = weil((d) => d.workplaces.push(...SPARE_DESKS.map((code) => ({ code, form: 'ril408-2012' }))));
  bebu = await startBebu({ dossiers: [network], today: '2012-06-10' });
  await bebu.addUser('late-shift', ['dispatcher'], { name: 'Fdl Spätdienst', workplaces: ['FWL', 'FRST'] });
  desk = dispatching(bebu);
});
afterAll(() => bebu.stop());

const crossing = (from, to) => befehl('8', { from, to, crossings: ['33,500'] });
const slow = (from, to, fromKm, toKm, speed) => befehl('9', { from, to, fromKm, toKm, speed, reasons: [30] });
const pastP1 = befehl('2', { signal: { kind: 'Asig', name: 'P 1', place: 'FWL' } });
const remain = befehl('11', { text: 'Bleiben Sie halten' });
const delegate = (order, to) => desk.post(`/orders/${order.id}/delegations`, { to });
const codeAt = async (workplace) => (await desk.issue(workplace, [remain]).expect(201)).body.code;
const orderOf = async ({ id }) => (await bebu.as('auditor').get(`/orders/${id}`)).body;
const journalAt = async (workplace) =>
  (await bebu.query('SELECT summary FROM journal_entry WHERE stream = $1', [`workplace:${workplace}`])).map(
    ({ summary }) => summary,
  );

/** Stands in for the hundreds of orders in between. */
const countUpTo = (workplace, last) =>
  bebu.query('UPDATE order_counter SET last = $2 WHERE workplace = $1', [workplace, last]);

async function delegated(owner, instruction, ...receivers) {
  const order = await desk.standing(owner, instruction);
  for (const to of receivers) await delegate(order, to).expect(201);
  return order;
}

describe('the worked cases', () => {
  let towardsHoim, towardsRingelstein, subsidence, sheetsOf28790;

  beforeAll(async () => {
    towardsHoim = await delegated('FRST', crossing('FRST', 'FHOI'), 'FWL', 'FGW');
    towardsRingelstein = await delegated('FRST', crossing('FHOI', 'FRST'), 'FHOI');
    await desk.handOn(towardsHoim, 'FWL', '25712');
    await desk.handOn(towardsRingelstein, 'FHOI', '25713');

    const fromGellweiler = await delegated('FGW', slow('FGW', 'FRST', '4,000', '3,500', 30));
    const toGellweiler = await delegated('FGW', slow('FRST', 'FGW', '3,500', '4,000', 30), 'FRST');
    await desk.handOn(towardsHoim, 'FGW', '25714');
    await desk.handOn(fromGellweiler, 'FGW', '25714');
    await desk.handOn(toGellweiler, 'FRST', '25715');

    subsidence = await delegated('FSM', slow('FSM', 'FERH', '48,600', '48,700', 20), 'FWL');
    const onSight = befehl('9', { from: 'FWL', to: 'FRST', fromKm: '28,000', toKm: '32,000', onSight: true });
    sheetsOf28790 = [
      await desk.give('FWL', '28790', pastP1, onSight),
      await desk.handOn(towardsHoim, 'FWL', '28790'),
      await desk.handOn(subsidence, 'FWL', '28790'),
    ];
  });

  it('give exactly their six codes, with no warning', async () => {
    const { items } = (await bebu.as('auditor').get('/orders')).body;
    expect(
      items.map(({ code, transmissions }) => [code, ...transmissions.map((t) => `${t.workplace} ${t.train}`)]),
    ).toEqual([
      ['FRST-001', 'FWL 25712', 'FGW 25714', 'FWL 28790'],
      ['FRST-002', 'FHOI 25713'],
      ['FGW-001', 'FGW 25714'],
      ['FGW-002', 'FRST 25715'],
      ['FSM-001', 'FWL 28790'],
      ['FWL-001', 'FWL 28790'],
    ]);
    expect(items.flatMap(({ warnings }) => warnings)).toEqual([]);
  });

  it('give train 28790 three sheets with one code each (questions 10 and 11)', async () => {
    const sheets = [];
    for (const given of sheetsOf28790) sheets.push(...pdfPages(await desk.pdf(given)));
    expect(sheets.map((text) => text.match(/F[A-Z]+-\d{3}/g))).toEqual([['FWL-001'], ['FRST-001'], ['FSM-001']]);
  });

  it('take one code for each direction (question 3)', () => {
    expect(towardsHoim.code).not.toBe(towardsRingelstein.code);
  });

  it('keep one code for three desks that give the order (question 5)', async () => {
    const identifiers = [];
    for (const workplace of ['FRST', 'FHOI', 'FGW']) {
      await delegate(subsidence, workplace).expect(201);
      identifiers.push((await desk.handOn(subsidence, workplace, `2880${identifiers.length}`)).identifier);
    }
    expect(identifiers).toEqual(['FSM-001', 'FSM-001', 'FSM-001']);
  });

  it('record a delegation at both desks, and its number as used (question 6)', async () => {
    for (const workplace of ['FRST', 'FHOI'])
      expect(await journalAt(workplace)).toContain('FRST-002 zum Übermitteln an Fdl Hoim gegeben');
    expect(await codeAt('FRST')).toBe('FRST-003');
  });

  it('tell the owner of each train, by the code (question 7)', async () => {
    expect(await journalAt('FRST')).toContainEqual(
      expect.stringMatching(/^FRST-001 an Zug 25714: gültig.*Fdl Gellweiler/),
    );
    expect((await orderOf(towardsRingelstein)).delegations).toMatchObject([{ to: 'FHOI', state: 'accepted' }]);
  });

  it('keep the code across a change of shift, on a sheet with the new name (question 8)', async () => {
    bebu.clock.set('2012-06-11', '14:00');
    const given = await dispatching(bebu, 'late-shift').handOn(towardsHoim, 'FWL', '25716');
    expect(given).toMatchObject({ identifier: 'FRST-001', dispatcher: 'Fdl Spätdienst' });
  });
});

describe('the questions', () => {
  it('1: the code belongs to the workplace, not to the place', async () => {
    const codes = await Promise.all(['FWTH01', 'FWTH02', 'FBZM101', 'FDE'].map(codeAt));
    expect(codes).toEqual(['FWTH01-001', 'FWTH02-001', 'FBZM101-001', 'FDE-001']);
  });

  it('2: the count ignores the new year, begins again after 999, and skips what a standing order holds', async () => {
    bebu.clock.set('2012-12-31', '23:59');
    const [ended] = [await desk.standing('FGER', remain), await desk.standing('FGER', remain)];
    bebu.clock.set('2013-01-01', '00:01');
    expect(await codeAt('FGER')).toBe('FGER-003');
    await desk.post(`/orders/${ended.id}/end`).expect(200);
    await countUpTo('FGER', 998);
    expect([await codeAt('FGER'), await codeAt('FGER'), await codeAt('FGER')]).toEqual([
      'FGER-999',
      'FGER-001',
      'FGER-003',
    ]);
  });

  it('4: a crossing inside a station has one code for both directions', async () => {
    const order = await delegated('FHOI', befehl('8', { place: 'FHOI', crossings: ['36,1'] }), 'FRST', 'FSM');
    const given = [await desk.handOn(order, 'FRST', '25720'), await desk.handOn(order, 'FSM', '25721')];
    expect(given.map(({ identifier }) => identifier)).toEqual(['FHOI-001', 'FHOI-001']);
  });

  it("9: one desk's order for several others' stretches bears its own code", async () => {
    const given = await desk.give(
      'FGTH',
      '69001',
      slow('FRST', 'FHOI', '33', '34', 20),
      slow('FSM', 'FERH', '45', '46', 10),
    );
    expect(given).toMatchObject({ identifier: 'FGTH-001', warnings: [], sheets: 2 });
    expect((await orderOf({ id: given.orderId })).instructions[1].wording).toContain('Schmidthausen');
  });

  it('12: nothing is valid before the code has been read back', async () => {
    const [prepared] = (await desk.prepare('FWL', '25722', [remain])).body.transmissions;
    await desk.post(`/transmissions/${prepared.id}/confirmation`, { driver: 'Tf' }).expect(422);
    expect((await desk.read(prepared)).state).toBe('prepared');
  });

  it('15: leave to proceed does not lift "Bleiben Sie halten"; only its withdrawal does', async () => {
    const hold = await desk.give('FWL', '25724', remain);
    expect((await desk.give('FWL', '25724', pastP1)).warnings).toMatchObject([{ code: 'train-is-held' }]);
    expect((await desk.read(hold)).state).toBe('valid');
    await desk.confirm((await desk.withdraw(hold).expect(201)).body.transmissions[0]);
    expect((await desk.read(hold)).state).toBe('withdrawn');
  });

  it('17: Befehl 2 and the withdrawal share a sheet, and become valid together', async () => {
    const hold = await desk.give('FWL', '25726', remain);
    const both = await desk.give('FWL', '25726', pastP1, befehl('11', { identifier: hold.identifier }));
    expect(both).toMatchObject({ sheets: 1, warnings: [] });
    expect(await desk.read(hold)).toMatchObject({ state: 'withdrawn', closedAt: both.validAt });
  });

  it("18: withdrawing a standing order from one train crosses out that train's sheet alone", async () => {
    const order = await desk.standing('FGTH', crossing('FRST', 'FHOI'));
    const [first, second] = [await desk.handOn(order, 'FGTH', '1'), await desk.handOn(order, 'FGTH', '3')];
    await desk.confirm((await desk.withdraw(first)).body.transmissions[0]);
    expect(pdfText(await desk.pdf(first))).toContain('Zurückgezogen mit Befehl FGTH-003');
    expect((await desk.read(second)).state).toBe('valid');
    await desk.transmit(order, 'FGTH', '5').expect(201);
  });

  it('19: "Bleiben Sie halten" has no time limit, and the next shift sees it first', async () => {
    await desk.give('FRST', '25728', remain);
    bebu.clock.set('2013-01-03', '22:00');
    const { text } = await (await bebu.pagesAs('late-shift')).get('/desk/FRST/state').expect(200);
    expect(/<h2>(.*?)<\/h2>/.exec(text)[1]).toBe('Zug 25728: „Bleiben Sie halten“');
  });

  it('21: a train that goes on under another number needs no withdrawal', async () => {
    const hold = await desk.give('FWL', '25730', remain);
    expect((await desk.give('FWL', '91001', pastP1)).warnings).toEqual([]);
    await desk.post(`/transmissions/${hold.id}/completion`).expect(200);
    expect(await desk.read(hold)).toMatchObject({ state: 'done', withdrawnBy: null });
  });
});

it("keeps the code's rules through random issuing, delegating, withdrawing and aborting, across 999", async () => {
  const step = fc.record({
    does: fc.constantFrom('single', 'standing', 'refused', 'delegate', 'abort', 'withdraw', 'end'),
    at: fc.nat(1),
    pick: fc.nat(50),
  });
  const steps = fc.array(step, { minLength: 14, maxLength: 20 });
  let run = 0;
  const property = fc.asyncProperty(steps, steps, fc.integer({ min: 997, max: 999 }), async (early, late, last) => {
    const desks = [0, 1].map((side) => ({ code: `FX${2 * run + side}`, last: 0, standing: new Map() }));
    run++;
    const valid = [];
    let train = 0;
    const expectNext = (model, { code }) => {
      do model.last = (model.last % 999) + 1;
      while (model.standing.has(model.last));
      expect(code).toBe(`${model.code}-${String(model.last).padStart(3, '0')}`);
    };

    async function take({ does, at, pick }) {
      const [own, other] = [desks[at], desks[1 - at]];
      const [number, standing] = [...own.standing][pick % own.standing.size] ?? [];
      if (does === 'standing') {
        const order = await desk.standing(own.code, remain);
        expectNext(own, order);
        own.standing.set(own.last, order);
      } else if (does === 'refused') {
        await desk.issue(own.code, [befehl('8')]).expect(422);
      } else if (does === 'delegate' && standing) {
        await delegate(standing, other.code).expect(201);
        const given = await desk.handOn(standing, other.code, String(++train));
        expect(given.identifier).toBe(standing.code);
        valid.push([other, given]);
      } else if (does === 'end' && standing) {
        await desk.post(`/orders/${standing.id}/end`).expect(200);
        own.standing.delete(number);
      } else if (does === 'withdraw' && valid.length > 0) {
        const [[giver, given]] = valid.splice(pick % valid.length, 1);
        const { body } = await desk.withdraw(given).expect(201);
        expectNext(giver, body);
        await desk.confirm(body.transmissions[0]);
        expect((await desk.read(given)).withdrawnBy).toBe(body.code);
      } else {
        const { body } = await desk.prepare(own.code, String(++train), [remain]).expect(201);
        expectNext(own, body);
        if (does === 'abort') await desk.post(`/transmissions/${body.transmissions[0].id}/abort`).expect(200);
        else valid.push([own, await desk.confirm(body.transmissions[0])]);
      }
    }

    for (const one of [{ does: 'standing', at: 0 }, { does: 'single', at: 1 }, ...early]) await take(one);
    for (const model of desks) await countUpTo(model.code, (model.last = last));
    for (const one of [...late, ...Array(3).fill({ does: 'abort', at: 0 })]) await take(one);
    expect(desks[0].last).toBeLessThan(100);
  });
  // Each run uses up two workplaces, so a failure is not shrunk.
  await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
});
