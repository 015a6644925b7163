import { Readable } from 'node:stream';
import request from 'supertest';
import { COMMAND_LINE, ROLE_NAMES, ROLES } from '../../src/access/actor';
import { Credentials } from '../../src/access/credentials';
import { Users } from '../../src/access/users';
import { createServer, openPlatform } from '../../src/application';
import { Transfer } from '../../src/change-control/transfer';
import { Backups } from '../../src/operation/backup/backups';
import { Clock } from '../../src/platform/clock';
import { DailyJobs } from '../../src/platform/daily-jobs';
import { Database } from '../../src/platform/database';
import { Settings } from '../../src/platform/settings';
import { instantOf } from '../../src/values/day';
import { emptyDatabase } from './database';
import { dossierOf } from './dossiers';

/** Stands still until a test moves it. */
export class TestClock extends Clock {
  constructor(day) {
    super();
    this.set(day);
  }

  set(day, time = '10:00') {
    this.instant = instantOf(day, time);
  }

  now() {
    return new Date(this.instant);
  }
}

/**
 * The whole application on a database of its own, listening on loopback. It has one user for each role, whose login
 * is the role; the dispatcher works at every workplace of `dossiers`. Demo sign-in is on unless `isDemo` is false.
 * `fill` gets the empty application instead, and decides itself what is in it.
 */
export async function startBebu({
  dossiers = [],
  today = '2026-03-02',
  isDemo = true,
  env = {},
  fill = undefined,
  tokens = new Map(),
} = {}) {
  const database = await emptyDatabase();
  const clock = new TestClock(today);
  let platform, app;

  const call = (method, path) => request(bebu.url)[method](path);

  const bebu = {
    clock,
    databaseUrl: database.url,
    url: '',
    get: (service) => app.get(service),
    query: (sql, parameters = []) => app.get(Database).query(sql, parameters),
    load: (...data) => app.get(Transfer).load(dossierOf(...data), COMMAND_LINE),
    actor: (login) => app.get(Users).find(login),

    async addUser(login, roles, more = {}) {
      await app.get(Users).add({ login, roles, ...more }, COMMAND_LINE);
      await bebu.giveToken(login);
    },

    async giveToken(login) {
      tokens.set(login, await app.get(Credentials).issue('token', login, COMMAND_LINE));
    },

    /** The API as this user: `bebu.as('planner').post('/changes', body).expect(201)`. */
    as(login) {
      const send = (method, path) => call(method, `/api/v1${path}`).set('Authorization', `Bearer ${tokens.get(login)}`);
      return {
        get: (path) => send('get', path),
        post: (path, body = undefined) => send('post', path).send(body),
        patch: (path, body) => send('patch', path).send(body),
      };
    },

    /** The pages as this user, without a browser. `post` sends a form. */
    async pagesAs(login) {
      const session = await app.get(Credentials).issue('session', login, COMMAND_LINE);
      const send = (method, path) => call(method, path).set('Cookie', `bebu_session=${session}; bebu_csrf=test`);
      return {
        get: (path) => send('get', path),
        post: (path, form = {}) => send('post', path).set('X-CSRF-Token', 'test').type('form').send(form),
      };
    },

    /** Moves the clock, and runs the daily jobs as a serving instance would. */
    async goTo(day, time = undefined) {
      clock.set(day, time);
      await app.get(DailyJobs).runDue();
    },

    /** Another Bebu, restored from this one's backup. The same tokens work there. */
    restoredFrom: (bytes) =>
      startBebu({
        today: clock.today(),
        tokens,
        fill: (copy) => copy.get(Backups).restore(Readable.from([bytes]), COMMAND_LINE),
      }),

    async restart() {
      await shutDown();
      await boot();
    },

    async stop() {
      await shutDown();
      await database.drop();
    },
  };

  async function boot() {
    platform = await openPlatform(new Settings({ DATABASE_URL: database.url, ...env }, isDemo), clock);
    app = await createServer(platform);
    await app.listen(env.PORT ?? 0, '127.0.0.1');
    bebu.url = await app.getUrl();
  }

  async function shutDown() {
    app.getHttpServer().closeAllConnections();
    await app.close();
    await platform.close();
  }

  await boot();
  if (fill) {
    await fill(app);
    return bebu;
  }
  if (dossiers.length > 0) await bebu.load(...dossiers);
  const desks = dossiers.flatMap(({ workplaces = [] }) => workplaces.map(({ code }) => code));
  for (const role of ROLES) {
    await bebu.addUser(role, [role], { name: ROLE_NAMES[role], workplaces: role === 'dispatcher' ? desks : [] });
  }
  return bebu;
}

/** Drafts a change, submits it and approves it through the API. Returns the approval's response. */
export async function approved(bebu, change, approval = {}) {
  const proposal = { validFrom: bebu.clock.today(), reason: 'Berichtigung', ...change };
  const { body } = await bebu.as('planner').post('/changes', proposal).expect(201);
  await bebu.as('planner').post(`/changes/${body.id}/submission`).expect(200);
  return bebu.as('approver').post(`/changes/${body.id}/approval`, approval);
}
