import { COMMAND_LINE } from '../../src/access/actor';
import { Credentials } from '../../src/access/credentials';
import { createServer, openPlatform } from '../../src/application';
import { Calls } from '../../src/desk/calls/calls';
import { Listener } from '../../src/platform/live/listener';
import { Database } from '../../src/platform/database';
import { Settings } from '../../src/platform/settings';
import { Users } from '../../src/access/users';
import { startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';
import { dispatching, past } from '../support/orders';

let bebu, platform, second;

beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth()] });
  platform = await openPlatform(new Settings({ DATABASE_URL: bebu.databaseUrl }), bebu.clock);
  second = await createServer(platform);
  await second.listen(0, '127.0.0.1');
});
afterAll(async () => {
  await platform.close();
  await bebu.stop();
});

const call = (workplace) =>
  bebu.as('dispatcher').post('/calls', { workplace, partner: 'Notfallleitstelle', text: 'Probeanruf' }).expect(201);

/** A desk's events from the second instance. `next` waits for one that differs from the last, or for the end. */
async function follow(login = 'dispatcher', query = '') {
  const session = await bebu.get(Credentials).issue('session', login, COMMAND_LINE);
  const answer = await fetch(`${await second.getUrl()}/desk/FWTH/events${query}`, {
    headers: { Cookie: `bebu_session=${session}` },
  });
  const reader = answer.body.pipeThrough(new TextDecoderStream()).getReader();
  let last;
  async function next() {
    const { value, done } = await reader.read();
    if (done) return 'end';
    const event = /event: (\w+)/.exec(value)?.[1] ?? /data: (\w+)\n\n$/.exec(value)?.[1];
    return event === undefined || event === last ? next() : (last = event);
  }
  return { session, next, first: await next(), close: () => reader.cancel() };
}

const A_VERSION = /^[0-9a-f]{16}$/;

it('notifies of what is committed, and of nothing that is rolled back', async () => {
  const heard = [];
  let onHeard = () => undefined;
  const listener = new Listener(bebu.databaseUrl, (streams = []) => onHeard(heard.push(...streams)));
  await listener.ensure();
  const refused = bebu.get(Database).transaction(async () => {
    await bebu.get(Calls).add({ workplace: 'FNIZ', partner: 'Fdl', text: 'Verworfen' }, await bebu.actor('dispatcher'));
    throw new Error('rolled back');
  });
  await expect(refused).rejects.toThrow('rolled back');
  const arrived = new Promise((resolve) => (onHeard = () => heard.includes('workplace:FWBG01') && resolve()));
  await call('FWBG01');
  await arrived;
  await listener.close();
  expect(heard).not.toContain('workplace:FNIZ');
});

it("follows a neighbour's order on another instance, also after the listening connection is lost", async () => {
  const page = await follow();
  await dispatching(bebu).give('FNIZ', '47113', past('Asig', 'N 1', 'FNIZ'));
  expect(await page.next()).toMatch(A_VERSION);
  const listeners = `FROM pg_stat_activity WHERE application_name = 'bebu listener' AND datname = current_database()`;
  expect(await bebu.query(`SELECT pg_terminate_backend(pid) ${listeners}`)).not.toEqual([]);
  await call('FWTH');
  expect(await page.next()).toMatch(A_VERSION);
  await page.close();
});

it('ends after one event for a page that asks once', async () => {
  const page = await follow('dispatcher', '?once');
  expect([page.first, await page.next()]).toEqual([expect.stringMatching(A_VERSION), 'end']);
});

it.each([
  ['signs out', ({ session }) => bebu.get(Credentials).endSession(session)],
  ['is locked', () => bebu.get(Users).setLocked('late-shift', true, COMMAND_LINE)],
])('ends when its user %s', async (_, revoke) => {
  if (!(await bebu.actor('late-shift'))) await bebu.addUser('late-shift', ['dispatcher'], { workplaces: ['FWTH'] });
  const page = await follow('late-shift');
  await revoke(page);
  expect([await page.next(), await page.next()]).toEqual(['refused', 'end']);
});

it('does not hold up a shutdown', async () => {
  const page = await follow();
  const closed = second.close();
  expect(await page.next()).toBe('end');
  await closed;
});
