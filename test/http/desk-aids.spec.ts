import request from 'supertest';
import { startBebu } from '../support/bebu';
import { badAibling } from '../support/dossiers';
import { unzmarkt } from '../support/unzmarkt';

let bebu, api, pages;

beforeAll(async () => {
  bebu = await startBebu({ dossiers: [badAibling(), unzmarkt()] });
  await bebu.addUser('thalheim', ['dispatcher'], { workplaces: ['XTHP'] });
  api = bebu.as('dispatcher');
  pages = await bebu.pagesAs('dispatcher');
});
beforeEach(() => bebu.clock.set('2026-03-02', '08:43'));
afterAll(() => bebu.stop());

const journalled = async (key, value) =>
  bebu.query('SELECT action, summary FROM journal_entry WHERE data->>$1 = $2 ORDER BY position', [key, value]);

describe('the signal will not clear', () => {
  const HELP = '/desk/MBAI/signal-help';
  const answer = (enquiry, question, given) => pages.post(HELP, { signal: '313', enquiry, question, answer: given });
  const shown = async (enquiry) => (await pages.get(`${HELP}?signal=313&enquiry=${enquiry}`).expect(200)).text;

  async function begin() {
    const form = { signal: '313', question: 'opposing-train', answer: 'yes', train: '79505' };
    return (await pages.post(HELP, form).expect(303)).headers.location.split('enquiry=')[1];
  }

  it('journals each answer, and drops the later ones when one is taken back', async () => {
    const enquiry = await begin();
    await answer(enquiry, 'block-fault', 'no').expect(303);
    await answer(enquiry, 'opposing-train', undefined).expect(303);
    expect(await shown(enquiry)).not.toContain('Ihre Antworten');
    expect((await journalled('enquiry', enquiry)).map(({ summary }) => summary)).toEqual([
      'Zbk 313 kommt nicht für Zug 79505: Ist der letzte Zug aus Richtung Kolbermoor in Bad Aibling angekommen? – Ja, er ist angekommen',
      expect.stringContaining('Nein, der Block hat richtig gewirkt'),
      expect.stringContaining('Antwort zurückgenommen'),
    ]);
  });

  it('takes no answer out of turn, and none that is not on offer there', async () => {
    const enquiry = await begin();
    await answer(enquiry, 'conflicting-moves', 'no').expect(409);
    await answer(enquiry, 'block-fault', 'no').expect(303);
    await answer(enquiry, 'clearance', 'block-section-test').expect(409);
    expect(await journalled('enquiry', enquiry)).toHaveLength(2);
  });

  it("names at 313, and not at 314, the train that holds an order past Kolbermoor's P 202", async () => {
    const instructions = [{ number: '1', fields: { signal: { kind: 'Asig', name: 'P 202', place: 'MKMR' } } }];
    const transmission = { train: '79506', location: 'Kolbermoor', method: 'dictated' };
    await api.post('/orders', { workplace: 'MBAI', instructions, transmission }).expect(201);
    expect((await pages.get(`${HELP}?signal=313`)).text).toMatch(/Gegenzug 79506.*MBAI-001-79506/);
    expect((await pages.get(`${HELP}?signal=314`)).text).not.toContain('79506');
  });

  it('lets no answer serve after half an hour', async () => {
    const enquiry = await begin();
    bebu.clock.set('2026-03-02', '09:14');
    expect(await shown(enquiry)).toMatch(/älter als 30 Minuten[^]*Ist der letzte Zug/);
    await answer(enquiry, 'block-fault', 'no').expect(409);
  });

  it("keeps a mistyped train, and is closed to other desks' dispatchers", async () => {
    const refused = await pages
      .post(HELP, { signal: '313', question: 'opposing-train', answer: 'yes', train: '79x' })
      .expect(422);
    expect(refused.text).toMatch(/value="79x"[^]*keine Zugnummer/);
    await pages.get(`${HELP}?signal=999`).expect(404);
    await (await bebu.pagesAs('thalheim')).get(HELP).expect(403);
    expect((await pages.get('/desk/XUNZ/signal-help').expect(200)).text).toContain('kein Hauptsignal');
  });
});

describe("the crossing keeper's register", () => {
  const POST = { workplace: 'XUNZ', line: '9413', km: '253,832', approachMinutes: { a: 3, b: 2 } };
  const T532 = { train: '532', from: 'XUNZ', departure: '2017-03-17T08:47:00+01:00' };
  const T46773 = { train: '46773', from: 'XTHP', departure: '2017-03-17T08:45:00+01:00' };

  async function postWith(calls, change = {}) {
    const { id, link } = (await api.post('/crossing-posts', { ...POST, ...change }).expect(201)).body;
    const path = `/crossing-posts/${id}`;
    for (const call of calls) await api.post(`${path}/announcements`, call).expect(201);
    return { id, link, path, trains: async () => (await api.get(path).expect(200)).body.trains };
  }
  const phone = (path, form = {}) =>
    request(bebu.url)
      .post(path)
      .set('Cookie', 'bebu_csrf=test')
      .type('form')
      .send({ _csrf: 'test', ...form });

  it('lists 46773 before 532 with the Unzmarkt times, and says "keep closed"', async () => {
    expect(await (await postWith([T532, T46773])).trains()).toMatchObject([
      { train: '46773', direction: 'a', due: '2017-03-17T07:48:00.000Z', keepClosed: true },
      { train: '532', direction: 'b', due: '2017-03-17T07:49:00.000Z', keepClosed: false },
    ]);
    expect((await (await postWith([T532, T46773], { keepClosedMinutes: 0 })).trains())[0].keepClosed).toBe(false);
  });

  it("takes a neighbour's call for the trains that it sends, and no other", async () => {
    const { path } = await postWith([]);
    await bebu.as('thalheim').post(`${path}/announcements`, T46773).expect(201);
    await bebu.as('thalheim').post(`${path}/announcements`, T532).expect(403);
    await bebu.as('thalheim').post(`${path}/end`).expect(403);
    await bebu.as('thalheim').post('/crossing-posts', POST).expect(403);
  });

  it("stands on the neighbour's desk too, who sends trains to it", async () => {
    const { id } = await postWith([]);
    const neighbour = await bebu.pagesAs('thalheim');
    expect((await neighbour.get('/desk/XTHP').expect(200)).text).toContain(`/desk/XTHP/crossing-posts/${id}`);
    await neighbour.get(`/desk/XTHP/crossing-posts/${id}`).expect(200);
    expect((await neighbour.get('/desk/XTHP/handover')).text).toContain('BÜ km 253,832');
    await neighbour.get(`/desk/XUNZ/crossing-posts/${id}`).expect(403);
  });

  it('is set up once by a form that is sent twice, and not again by the neighbour', async () => {
    const form = { line: '9413', km: '250,1', a: '3', b: '2' };
    const answers = await Promise.all([1, 2].map(() => pages.post('/desk/XUNZ/crossing-posts', form).expect(200)));
    for (const { text } of answers)
      await request(bebu.url)
        .get(/\/posten\/[\w-]+/.exec(text)[0])
        .expect(200);
    await (await bebu.pagesAs('thalheim')).post('/desk/XTHP/crossing-posts', form).expect(422);
    expect(await bebu.query(`SELECT FROM crossing_post WHERE km = '250,100'`)).toHaveLength(1);
  });

  it("tells the keeper's phone of a new train, and nothing of the desk's other work", async () => {
    const { path, link } = await postWith([]);
    const version = async () => (await request(bebu.url).get(`${link}/events?once`).expect(200)).text;
    const before = await version();
    await api.post('/calls', { workplace: 'XUNZ', partner: 'Notfallleitstelle', text: 'Probeanruf' }).expect(201);
    expect(await version()).toBe(before);
    await api.post(`${path}/announcements`, T532).expect(201);
    expect(await version()).not.toBe(before);
    await api.post(`${path}/links`, { revokesOthers: true }).expect(201);
    await request(bebu.url).get(`${link}/events`).expect(404);
  });

  it('has one effect for a call sent five times at once, and for a double tap', async () => {
    const { id, path, link, trains } = await postWith([]);
    await Promise.all([1, 2, 3, 4, 5].map(() => api.post(`${path}/announcements`, T532).expect(201)));
    const [train] = await trains();
    await phone(`${link}/trains/${train.id}`, { report: 'confirm' }).expect(409);
    await phone(`${link}/sign-on`, { name: 'Wärter Früh' }).expect(303);
    await Promise.all([1, 2].map(() => phone(`${link}/trains/${train.id}`, { report: 'confirm' }).expect(303)));
    expect((await journalled('post', id)).map(({ action }) => action.split('.')[1])).toEqual([
      'opened',
      'link-made',
      'announced',
      'signed-on',
      'confirmed',
    ]);
  });

  it('wants a train confirmed again after a new time, and after a relief', async () => {
    const { path, link, trains } = await postWith([T532]);
    const confirm = (train) => phone(`${link}/trains/${train.id}`, { report: 'confirm' });
    await phone(`${link}/sign-on`, { name: 'Wärter Früh' });
    const [first] = await trains();
    await api.post(`${path}/announcements`, { ...T532, departure: '2017-03-17T08:44' }).expect(201);
    await confirm(first).expect(409);
    await confirm((await trains())[0]).expect(303);
    expect(await trains()).toMatchObject([{ due: '2017-03-17T07:46:00.000Z', confirmed: true }]);
    await phone(`${link}/sign-on`, { name: 'Wärter Spät' });
    expect(await trains()).toMatchObject([{ confirmed: false }]);
  });

  it('opens with a link its one post and nothing else, until the link is revoked or the post ends', async () => {
    const [own, other] = [await postWith([T532]), await postWith([T46773])];
    const open = (link) => request(bebu.url).get(link);
    await phone(`${own.link}/sign-on`, { name: 'Wärter Früh' });
    await phone(`${own.link}/trains/${(await other.trains())[0].id}`, { report: 'confirm' }).expect(404);
    await open(`/api/v1${own.path}`)
      .set('Authorization', `Bearer ${own.link.split('/').at(-1)}`)
      .expect(401);

    const { link } = (await api.post(`${own.path}/links`, { revokesOthers: true }).expect(201)).body;
    await open(own.link).expect(404);
    await open(link).expect(200);
    expect((await api.post(`${own.path}/end`).expect(409)).body.code).toBe('trains-expected');
    await api.post(`${own.path}/announcements/${(await own.trains())[0].id}/cancellation`).expect(200);
    await api.post(`${own.path}/end`).expect(200);
    await open(link).expect(404);
    expect((await api.post(`${own.path}/announcements`, T532).expect(409)).body.code).toBe('post-ended');
  });

  it('names the field of a faulty post or call', async () => {
    const { path } = await postWith([]);
    const field = async (to, body) => (await api.post(to, body).expect(422)).body.field;
    expect(await field('/crossing-posts', { ...POST, line: '1' })).toBe('line');
    expect(await field('/crossing-posts', { ...POST, km: '25,3' })).toBe('km');
    expect(await field('/crossing-posts', { ...POST, approachMinutes: { a: 3, b: -1 } })).toBe('approachMinutes.b');
    expect(await field(`${path}/announcements`, { ...T532, from: 'MBAI' })).toBe('from');
    expect(await field(`${path}/announcements`, { ...T532, departure: '08:47' })).toBe('departure');
  });
});
