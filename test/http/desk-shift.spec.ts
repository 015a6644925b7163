import { startBebu } from '../support/bebu';
import { weil, wilsenroth } from '../support/dossiers';
import { befehl, dispatching } from '../support/orders';
import { pdfText } from '../support/pdf';

let bebu, desk;

const doubleTrack = weil((d) => {
  d.lines[0].bidirectional = true;
  d.workplaces[0].book = 'FWL';
  const permissions = [{ kind: 'worksite-notification', line: '9901', between: ['FWL', 'FHOI'], wrongLine: true }];
  d.books = [{ code: 'FWL', title: 'Weil', places: ['FWL'], permissions }];
});

beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth(), doubleTrack] });
  desk = dispatching(bebu);
  await bebu.addUser('late-shift', ['dispatcher'], { name: 'Spätschicht', workplaces: ['FWTH'] });
});
afterAll(() => bebu.stop());

const get = async (path, login = 'dispatcher') => (await bebu.as(login).get(path).expect(200)).body;
const callsAt = async (workplace) => (await get(`/calls?workplace=${workplace}`)).items;
const codeOf = async (request) => {
  const { status, body } = await request;
  return [status, body.code, body.field].filter(Boolean).join(' ');
};

describe('notifying work sites', () => {
  const apply = (more = {}) =>
    desk.post('/worksites', {
      ...{ workplace: 'FWTH', line: '3730', km: '24,5', directions: ['a'] },
      ...{ until: '2026-03-02T15:00:00+01:00', contact: 'Meldeposten, 9901', ...more },
    });
  const atWeil = (more) => apply({ workplace: 'FWL', line: '9901', km: '30,0', ...more });
  const opened = async (request) => (await request.expect(201)).body;

  afterEach(async () => {
    for (const workplace of ['FWTH', 'FWL']) {
      for (const { id } of (await get(`/worksites?workplace=${workplace}`)).items) {
        await desk.post(`/worksites/${id}/end`).expect(200);
      }
    }
  });

  it.each([
    ['409 in-station', { km: '21,9' }],
    ['409 in-station', { km: '28,0', betra: 'F 1' }],
    ['409 not-permitted', { km: '17,0' }],
    ['201', { km: '17,0', betra: 'F 1' }],
    ['422 invalid km', { km: '99,0', betra: 'F 1' }],
    ['422 invalid line', { line: '1234' }],
    ['422 invalid directions', { directions: [] }],
    ['422 invalid until', { until: '2026-03-01T15:00Z' }],
    ['422 invalid wrongLine', { wrongLine: ['b'] }],
    ['422 invalid wrongLineExcluded', { wrongLineExcluded: ['b'] }],
    ['403 forbidden', { workplace: 'MBAI' }],
  ])('answers %s to %j', async (answer, more) => {
    expect(await codeOf(apply(more))).toBe(answer);
  });

  it('refuses a third message, until a site has ended', async () => {
    const both = await opened(apply({ directions: ['a', 'b'] }));
    expect(await codeOf(apply({ km: '26,0' }))).toBe('409 too-many-messages');
    await desk.post(`/worksites/${both.id}/end`, { reason: 'load' }).expect(200);
    expect((await callsAt('FWTH'))[0].text).toContain('Arbeitsbelastung, mitgeteilt an Meldeposten');

    const answers = await Promise.all(['23,0', '24,0', '25,0', '26,0'].map((km) => codeOf(apply({ km }))));
    expect(answers.sort()).toEqual(['201', '201', '409 too-many-messages', '409 too-many-messages']);
  });

  it('notifies train by train, the next only once the site has confirmed', async () => {
    const { id } = await opened(apply({ directions: ['b'], until: '6:00' }));
    const notify = (train, direction = 'b') => desk.post(`/worksites/${id}/notifications`, { train, direction });
    const first = await opened(notify('4809'));
    expect(first.wording).toBe('Zug 4809 von Westerburg nach Wilsenroth');
    expect((await opened(notify('4809'))).id).toBe(first.id);
    expect(await codeOf(notify('4811'))).toBe('409 notification-open');
    expect(await codeOf(notify('4810', 'a'))).toBe('422 invalid direction');
    for (let tap = 0; tap < 2; tap++)
      await desk.post(`/worksites/${id}/notifications/${first.id}/confirmation`).expect(200);
    await notify('4811').expect(201);
    expect((await callsAt('FWTH')).slice(0, 3).map(({ text }) => text.split(': ')[1])).toEqual([
      '„Zug 4811 von Westerburg nach Wilsenroth“ gemeldet',
      'Zug 4809 vom Meldeposten bestätigt',
      '„Zug 4809 von Westerburg nach Wilsenroth“ gemeldet',
    ]);
    const { body } = await desk.post(`/worksites/${id}/end`).expect(200);
    expect(body).toMatchObject({ until: '2026-03-03T05:00:00.000Z', notifications: [{ state: 'cancelled' }, {}] });
    expect(await codeOf(notify('4813'))).toBe('409 worksite-ended');
  });

  it('either notifies on the Gegengleis or excludes it', async () => {
    const site = await opened(atWeil({ wrongLineExcluded: ['a'] }));
    expect(site.reminders.map(({ merkhinweis }) => merkhinweis)).toEqual(['ARB', 'NLF']);
    const onWrongLine = { directions: [], wrongLine: ['a'] };
    expect(await codeOf(atWeil(onWrongLine))).toBe('409 wrong-line-conflict');
    await desk.post(`/worksites/${site.id}/end`).expect(200);
    const { id } = await opened(atWeil(onWrongLine));
    const call = { train: '4812', direction: 'a', wrongLine: true };
    expect((await opened(desk.post(`/worksites/${id}/notifications`, call))).wording).toBe(
      'Zug 4812 von Weil nach Hoim auf dem Gegengleis',
    );
  });
});

describe('the Fernsprechbuch', () => {
  it('takes a delegation and its acceptance at both desks', async () => {
    const order = await desk.standing('FNIZ', befehl('8', { crossings: ['20,773'], from: 'FWTH', to: 'FNIZ' }));
    await desk.post(`/orders/${order.id}/delegations`, { to: 'FWTH' }).expect(201);
    await desk.post(`/orders/${order.id}/acceptance`, { workplace: 'FWTH' }).expect(200);
    for (const workplace of ['FNIZ', 'FWTH']) {
      expect((await callsAt(workplace)).slice(0, 2)).toMatchObject([
        { text: 'FNIZ-001 von Fdl Wilsenroth zum Übermitteln angenommen', automatic: true },
        { text: 'FNIZ-001 zum Übermitteln an Fdl Wilsenroth gegeben', automatic: true },
      ]);
    }
  });

  it("takes the report of each train that got another desk's order, and of no other (question 7)", async () => {
    const order = await desk.standing('FWBG02', befehl('8', { crossings: ['25,643'], from: 'FWBG', to: 'FWTH' }));
    await desk.post(`/orders/${order.id}/delegations`, { to: 'FNIZ' }).expect(201);
    await desk.handOn(order, 'FNIZ', '4711');
    await desk.handOn(order, 'FWBG02', '4713');
    for (const workplace of ['FWBG02', 'FNIZ']) {
      expect((await callsAt(workplace))[0].text).toMatch(/^FWBG02-001-4711 .*übermittelt von Fdl Niederzeuzheim/);
    }
  });

  it('corrects an entry by a new one, and keeps the old', async () => {
    const call = { workplace: 'FWBG01', partner: 'Notfallleitstelle', text: 'Baum in km 27,1' };
    const { body: first } = await desk.post('/calls', call).expect(201);
    await desk.post('/calls', { ...call, text: 'Baum in km 27,7', corrects: first.number }).expect(201);
    expect(await callsAt('FWBG01')).toMatchObject([
      { number: 2, corrects: 1, by: 'Fahrdienstleiter' },
      { number: 1, correctedBy: [2], text: 'Notfallleitstelle: Baum in km 27,1' },
    ]);
    expect(await codeOf(desk.post('/calls', { ...call, corrects: 7 }))).toBe('422 invalid corrects');
    await bebu.as('late-shift').post('/calls', call).expect(403);
  });
});

describe('the handover', () => {
  const take = (login, body = {}) => bebu.as(login).post('/handovers/FWTH/confirmation', body);

  it('puts the early shift\'s "Bleiben Sie halten" at the top for the late shift, on screen and on paper', async () => {
    await desk.give('FWTH', '47111', befehl('5', { speed: 30, from: 'FWTH', to: 'FWBG' }));
    await desk.give('FWTH', '47113', befehl('3'));
    const post = { workplace: 'FWTH', line: '3730', km: '23,883', approachMinutes: { a: 2, b: 3 } };
    await desk.post('/crossing-posts', post).expect(201);
    expect(await codeOf(take('late-shift'))).toBe('409 no-handover');
    await desk.post('/handovers/FWTH', { note: 'Weiche 3 schwergängig' }).expect(201);
    bebu.clock.set('2026-03-02', '14:00');

    const { items, nextCode } = await get('/handovers/FWTH', 'late-shift');
    expect(items.map(({ kind }) => kind)).toEqual(['hold', 'train', 'order', 'crossing-post']);
    expect([items[0].title, nextCode]).toEqual(['Zug 47113, FWTH-002-47113', 'FWTH-003']);
    const order = /Bleiben Sie halten.*47113.*47111.*FNIZ-001.*23,883.*Weiche 3.*FWTH-003/s;
    expect((await (await bebu.pagesAs('late-shift')).get('/desk/FWTH/handover')).text).toMatch(order);
    expect(pdfText(await get('/handovers/FWTH/pdf', 'late-shift'))).toMatch(order);
  });

  it('delays no order, and takes a second dispatcher who has read all of it', async () => {
    const { seen } = await get('/handovers/FWTH', 'late-shift');
    await dispatching(bebu, 'late-shift').give('FWTH', '47115', befehl('3'));
    expect(await codeOf(take('dispatcher'))).toBe('409 same-dispatcher');
    expect(await codeOf(take('late-shift', { seen }))).toBe('409 handover-changed');
    for (let tap = 0; tap < 2; tap++) await take('late-shift').expect(200);
    expect((await callsAt('FWTH')).slice(0, 2).map(({ text }) => text)).toEqual([
      'Spätschicht übernimmt den Dienst von Fahrdienstleiter, 5 offene Punkte',
      'Fahrdienstleiter übergibt den Dienst, 4 offene Punkte. Weiche 3 schwergängig',
    ]);
  });

  it('prints the code that the counter gives next, past 999 and past a standing order', async () => {
    await bebu.query(`UPDATE order_counter SET last = 999 WHERE workplace = 'FNIZ'`);
    expect((await get('/handovers/FNIZ')).nextCode).toBe('FNIZ-002');
    expect((await desk.give('FNIZ', '47117', befehl('3'))).code).toBe('FNIZ-002');
  });
});
