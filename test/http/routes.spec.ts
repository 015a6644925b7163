import { randomUUID } from 'node:crypto';
import { COMMAND_LINE, ROLES } from '../../src/access/actor';
import { Credentials } from '../../src/access/credentials';
import { startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';
import { routesOf } from '../support/routes';
import { WHO_MAY } from '../support/who-may';

const TABLE = Object.entries(WHO_MAY).flatMap(([who, routes]) => routes.map((route) => [route, who]));
const PARAMETERS = { code: 'FWTH', key: 'FWTH', subject: 'book', line: '3730', referent: 'place' };

let bebu;
beforeAll(async () => (bebu = await startBebu({ dossiers: [wilsenroth()], isDemo: false })));
afterAll(() => bebu.stop());

it('has no route that is not in the table', () => {
  expect(routesOf(bebu).sort()).toEqual(TABLE.map(([route]) => route).sort());
});

it.each([...ROLES, 'nobody'])('lets %s call what the table allows, and nothing else', async (role) => {
  const credential = (kind) => (role === 'nobody' ? 'none' : bebu.get(Credentials).issue(kind, role, COMMAND_LINE));
  const [token, wrong] = [await credential('token'), []];
  let session = await credential('session');
  for (const [route, who] of TABLE) {
    const [method, pattern] = route.split(' ');
    const path = pattern.replace(/:(\w+)/g, (_, name) => PARAMETERS[name] ?? randomUUID());
    const headers = {
      Authorization: `Bearer ${token}`,
      Cookie: `bebu_session=${session}; bebu_csrf=x`,
      'X-CSRF-Token': 'x',
    };
    const answer = await fetch(bebu.url + path, { method, headers, redirect: 'manual' });
    const isStream = answer.headers.get('Content-Type')?.includes('event-stream');
    const text = isStream ? ((await answer.body.cancel()) ?? '') : await answer.text();
    if (path === '/sign-out') session = await credential('session');

    const got = /needs the role|ist die Rolle/.test(text)
      ? 403
      : /valid bearer token|<title>Anmelden/.test(text) && answer.status === 401
        ? 401
        : 'let in';
    if (who === 'a driver with their token') {
      if (answer.status !== 401) wrong.push(`${route}: ${answer.status}, expected 401`);
      continue;
    }
    const isAllowed =
      who === 'anyone' || (role !== 'nobody' && (who === 'every role' || who.split(' ').includes(role)));
    const expected = isAllowed ? 'let in' : role === 'nobody' ? 401 : 403;
    // A wrong password is the handler's answer, not the door's.
    const isOwnRefusal = who === 'anyone' && got === 401 && path.startsWith('/sign-in');
    if ((got !== expected && !isOwnRefusal) || (!isAllowed && answer.status !== expected) || answer.status >= 500) {
      wrong.push(`${route}: ${answer.status}, expected ${expected}`);
    }
  }
  expect(wrong).toEqual([]);
});
