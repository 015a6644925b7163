import { fork } from 'node:child_process';
import { once } from 'node:events';
import request from 'supertest';
import { startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';
import { freePort } from '../support/free-port';

let bebu, provider, admin;
beforeAll(async () => {
  const PORT = String(await freePort());
  provider = fork(`${__dirname}/../support/identity-provider.mjs`, [`http://127.0.0.1:${PORT}/sign-in/oidc/callback`], {
    stdio: 'ignore',
  });
  const [BEBU_OIDC_ISSUER] = await once(provider, 'message');
  const env = { PORT, BEBU_OIDC_ISSUER, BEBU_OIDC_CLIENT_ID: 'bebu', BEBU_OIDC_CLIENT_SECRET: 'secret' };
  bebu = await startBebu({ dossiers: [wilsenroth()], isDemo: false, env });
  admin = await bebu.pagesAs('admin');
});
afterAll(async () => {
  provider.kill();
  await bebu.stop();
});

/** Goes through the provider's login and consent as a browser would, and returns the last answer. */
async function singleSignOn(login, alter = (address) => address) {
  const cookies = new Map();
  let [address, body] = [`${bebu.url}/sign-in/oidc?next=/books`, undefined];
  for (;;) {
    const headers = { Cookie: [...cookies.values()].join('; ') };
    const answer = await fetch(alter(address), { method: body ? 'POST' : 'GET', body, headers, redirect: 'manual' });
    for (const [cookie] of answer.headers.getSetCookie().map((line) => line.split(';')))
      cookies.set(cookie.split('=')[0], cookie);
    const text = await answer.text();
    const prompt = /name="prompt" value="(\w+)"/.exec(text)?.[1];
    body = prompt && new URLSearchParams({ prompt, login, password: 'any' });
    if (answer.headers.has('Location')) address = new URL(answer.headers.get('Location'), address).href;
    else if (!prompt) return { status: answer.status, address, text };
  }
}

describe('single sign-on', () => {
  it('lets a known user in, and nobody who takes their name later', async () => {
    expect(await singleSignOn('1/Planner')).toMatchObject({
      status: 200,
      address: `${bebu.url}/books`,
      text: expect.stringContaining('Aufsteller'),
    });
    expect((await singleSignOn('2/planner')).status).toBe(403);
    expect((await singleSignOn('3/stranger')).status).toBe(403);
  });

  it('refuses an answer that this browser did not ask for', async () => {
    const forged = (address) => (address.includes('/callback?') ? address.replace('state=', 'state=x') : address);
    expect((await singleSignOn('1/Planner', forged)).status).toBe(401);
  });
});

it('ends a locked user’s sessions and tokens at once', async () => {
  const auditor = await bebu.pagesAs('auditor');
  await admin.post('/admin/users/auditor/lock', { locked: true }).expect(303);
  await auditor.get('/books').expect(401);
  await bebu.as('auditor').get('/books').expect(401);
  expect((await singleSignOn('4/auditor')).text).toContain('gesperrt');
  await admin.post('/admin/users/auditor/lock', { locked: false }).expect(303);
  await bebu.as('auditor').get('/books').expect(200);
  await auditor.get('/books').expect(401);
  await admin.post('/admin/users/admin/lock', { locked: true }).expect(409);
  await admin.post('/admin/users/admin', { name: 'Administrator', roles: 'auditor' }).expect(409);
});

it('lets an admin add a dispatcher, and issue and revoke a token', async () => {
  const form = {
    login: 'Fdl.Spaet',
    name: 'Fdl Spätschicht',
    roles: 'dispatcher',
    workplaces: 'fwth, FXX',
    password: 'erstes Passwort',
  };
  expect((await admin.post('/admin/users', form).expect(422)).text).toContain('Arbeitsplatz FXX gibt es nicht');
  await admin.post('/admin/users', { ...form, workplaces: 'fwth' }).expect(303);
  expect(await bebu.actor('fdl.spaet')).toMatchObject({ roles: ['dispatcher'], workplaces: ['FWTH'] });

  const { text } = await admin.post('/admin/users/fdl.spaet/tokens', { label: 'Anzeige' });
  const asProgram = () =>
    request(bebu.url)
      .get('/api/v1/books')
      .set('Authorization', `Bearer ${/value="(bebu_[\w-]+)"/.exec(text)[1]}`);
  await asProgram().expect(200);
  await admin.post(/action="([^"]+revocation)"/.exec(text)[1]).expect(303);
  await asProgram().expect(401);
});

it('changes a password only with the old one, and ends the other sessions', async () => {
  await bebu.addUser('changer', ['planner'], { password: 'erstes Passwort' });
  const [here, elsewhere] = [await bebu.pagesAs('changer'), await bebu.pagesAs('changer')];
  const change = (pages, oldPassword) =>
    pages.post('/account/password', { oldPassword, password: 'zweites Passwort', passwordAgain: 'zweites Passwort' });
  expect((await change(here, 'geraten')).text).toContain('stimmt nicht');
  await elsewhere.get('/books').expect(200);
  await change(here, 'erstes Passwort').expect(303);
  await elsewhere.get('/books').expect(401);
  await change(await bebu.pagesAs('changer'), 'zweites Passwort').expect(303);
});

it('leads from an installation without a user to its first dispatcher', async () => {
  const fresh = await startBebu({ isDemo: false, fill: () => undefined });
  try {
    const signInPage = async () => (await request(fresh.url).get('/').expect(200)).text;
    expect(await signInPage()).toContain('bebu user add admin --role admin');
    await fresh.addUser('admin', ['admin', 'planner', 'approver']);
    expect(await signInPage()).not.toContain('bebu user add');

    const pages = await fresh.pagesAs('admin');
    const steps = async () => (await pages.get('/admin/users')).text.match(/(?<=>)(erledigt|offen)(?=<)/g);
    // One person with both roles could approve nothing.
    expect(await steps()).toEqual(['erledigt', 'offen', 'offen', 'offen']);
    await fresh.addUser('approver', ['approver']);
    await fresh.load(wilsenroth());
    await fresh.addUser('fdl', ['dispatcher']);
    expect(await steps()).toEqual(['erledigt', 'erledigt', 'erledigt', 'offen']);
    await pages.post('/admin/users/fdl', { name: 'Fdl', roles: 'dispatcher', workplaces: 'FWTH' }).expect(303);
    expect(await steps()).toBeNull();
  } finally {
    await fresh.stop();
  }
});
