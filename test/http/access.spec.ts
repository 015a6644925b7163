import request from 'supertest';
import { startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';

const PASSWORD = 'Weiche 102 liegt gut';
let bebu;
beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth()], isDemo: false });
  await bebu.addUser('fdl', ['dispatcher'], { password: PASSWORD });
});
afterAll(() => bebu.stop());

async function visitor() {
  const agent = request.agent(bebu.url);
  const _csrf = /name="_csrf" value="([^"]+)"/.exec((await agent.get('/sign-in')).text)[1];
  const post = (path, form = {}) =>
    agent
      .post(path)
      .type('form')
      .send({ _csrf, ...form });
  return {
    get: (path) => agent.get(path),
    post,
    signIn: (form = {}) => post('/sign-in', { login: 'FDL', password: PASSWORD, ...form }),
  };
}

it('signs in with a password, and out again', async () => {
  const browser = await visitor();
  await browser.get('/books').expect(401);
  const { headers } = await browser.signIn({ next: '/books' }).expect(303).expect('Location', '/books');
  const [cookie] = headers['set-cookie'];
  expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
  await browser.get('/books').expect(200);
  await browser.get('/api/v1/books').expect(401);
  await browser.post('/sign-out').expect(303);
  await request(bebu.url).get('/books').set('Cookie', cookie).expect(401);
});

it('follows no address on another host after signing in', async () => {
  for (const next of ['//example.org', '/\\example.org', 'https://example.org']) {
    await (await visitor()).signIn({ next }).expect('Location', '/');
  }
});

it('refuses a form without its token, or from another site', async () => {
  const browser = await visitor();
  await browser.signIn({ _csrf: 'guessed' }).expect(403);
  await browser.signIn().set('Sec-Fetch-Site', 'cross-site').expect(403);
  await request(bebu.url).post('/sign-in').type('form').send({ login: 'fdl', password: PASSWORD }).expect(403);
});

it('has no one-click account outside the demo, and no way in for a user without a password', async () => {
  const browser = await visitor();
  await browser.post('/sign-in/demo', { account: 'admin' }).expect(404);
  await browser.signIn({ login: 'admin', password: '' }).expect(401);
});

it('keeps neither passwords nor tokens readable', async () => {
  const token = bebu.as('planner').get('/books').get('Authorization').slice('Bearer '.length);
  const stored = JSON.stringify(
    await Promise.all(['app_user', 'credential', 'journal_entry'].map((table) => bebu.query(`TABLE ${table}`))),
  );
  expect(stored).toContain('$argon2id$');
  expect([token, PASSWORD].filter((secret) => stored.includes(secret))).toEqual([]);
});

it.each([
  ['/api/v1/nothing', 404, 'not-found'],
  ['/api/v1/books/NONE', 404, 'not-found'],
  ['/api/v1/books/FWTH?at=2025-12-13', 404, 'not-found'],
  ['/api/v1/books/FWTH?at=morgen', 422, 'invalid'],
  ['/api/v1/books?cursor=x', 422, 'invalid'],
  ['/api/v1/books/A%00', 400, 'malformed'],
  ['/api/v1/changes/17', 404, 'not-found'],
])('answers %s with problem+json', async (path, status, code) => {
  const { body } = await bebu
    .as('auditor')
    .get(path.replace('/api/v1', ''))
    .expect('Content-Type', /problem\+json/);
  expect(body).toMatchObject({ status, code });
});

it.each([
  ['broken JSON', '{"subject": ', 400],
  ['a list', '[]', 422],
  ['a NUL', '{"reason": "a\\u0000"}', 422],
  ['endless nesting', `{"content": ${'['.repeat(9000)}${']'.repeat(9000)}}`, 422],
  ['too much', JSON.stringify({ reason: 'x'.repeat(6_000_000) }), 413],
])('refuses a body with %s', async (_, body, status) => {
  await bebu
    .as('planner')
    .post('/changes')
    .type('json')
    .send(body)
    .expect(status)
    .expect('Content-Type', /problem\+json/);
});

it('stops guessing after five tries, parallel ones too, and lets the user in again later', async () => {
  const browser = await visitor();
  const answers = await Promise.all(Array.from({ length: 9 }, () => browser.signIn({ password: 'falsch' })));
  expect(answers.map(({ status }) => status).sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429, 429]);
  await browser.signIn().expect(429);
  bebu.clock.set('2026-03-02', '10:11');
  await browser.signIn().expect(303);
});

it('keeps a session that is used through a long shift, and ends one that is not', async () => {
  const browser = await visitor();
  await browser.signIn().expect(303);
  for (const [day, time, status] of [
    ['2026-03-02', '22:00', 200],
    ['2026-03-03', '09:00', 200],
    ['2026-03-04', '09:00', 401],
  ]) {
    bebu.clock.set(day, time);
    await browser.get('/books').expect(status);
  }
});
