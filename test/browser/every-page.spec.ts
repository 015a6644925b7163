import { ROLES } from '../../src/access/actor';
import { seedDemo } from '../../src/demo/seed-demo';
import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, openWindow, signIn } from '../support/browser';
import { onServer } from '../support/database';
import { importInto } from '../support/imports';
import { routesOf } from '../support/routes';
import { TALBAHN } from '../support/tables';
import { WHO_MAY } from '../support/who-may';

/** Files, streams, redirects to elsewhere, and parts that a page loads into itself. Any other GET route is a page. */
const NO_PAGE = [
  /^\/(api|health|metrics|attachments|suggestions|sign-in\/oidc|imports\/export)\b/,
  /[./](pdf|csv|ics|js)$/,
  /\/(events|state|register|progress|matches|tasks|blank-form)$/,
];
const INTERNALS = /undefined|\[object |\bNaN\b|\bnull\b|[0-9a-f]{8}(-[0-9a-f]{4}){3}-/;

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

const pagesOf = (bebu) =>
  routesOf(bebu)
    .filter((route) => route.startsWith('GET '))
    .map((route) => route.slice('GET '.length))
    .filter((pattern) => !NO_PAGE.some((kind) => kind.test(pattern)));

/** The role that sees most of a page's controls. */
function visitorOf(pattern) {
  const [who] = Object.entries(WHO_MAY).find(([, routes]) => routes.includes(`GET ${pattern}`));
  if (who === 'anyone') return 'nobody';
  return who === 'every role' || who.includes('planner') ? 'planner' : ROLES.find((role) => who.includes(role));
}

/** One window for each role, as narrow as a desktop page may be. */
function windowsOn(bebu) {
  const [windows, size] = [new Map(), { width: 1024 }];
  const open = (role) => (role === 'nobody' ? openWindow(browser, bebu, size) : signIn(browser, bebu, role, size));
  return (role) => windows.get(role) ?? windows.set(role, open(role)).get(role);
}

async function expectGoodPage(page, answer, status) {
  expect(answer.status()).toBe(status);
  await page.locator('[hx-trigger=load].htmx-request').waitFor({ state: 'detached' });
  await expectSoundPage(page);
  expect(await page.locator('body').innerText()).not.toMatch(INTERNALS);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(0);
}

/** Visits each of `[pattern, path]`, and fails with the faults of all. */
async function visitAll(windowOf, visits, expectMore = undefined) {
  const faults = [];
  for (const [pattern, path] of visits) {
    const page = await windowOf(visitorOf(pattern));
    try {
      await expectGoodPage(page, await page.goto(path), 200);
      await expectMore?.(page, path);
    } catch (error) {
      faults.push(`${path}: ${error.message}`);
    }
  }
  if (faults.length > 0) throw new Error(faults.join('\n\n'));
}

/** A parameter is known by the step before it. One without an example stays, and its page answers 404. */
const filledIn = (pattern, examples) =>
  pattern.replace(/([\w-]+)\/:\w+(\/:key)?/g, (whole, step) => {
    const example = examples[whole] ?? examples[step];
    return example ? `${step}/${example}` : whole;
  });

/** Without these a page shows little, or leads to another. */
const QUERIES = {
  '/desk/:code/orders/new': '?instructions[0].number=5',
  '/reviews': '?book=FWTH',
  '/search': '?q=Bahnübergang',
};

describe('the demo', () => {
  let bebu, windowOf, examples;

  beforeAll(async () => {
    bebu = await startBebu({ today: '2026-12-21', fill: seedDemo });
    windowOf = windowsOn(bebu);
    for (const role of ROLES) await bebu.giveToken(role);
    const created = async (role, path, body) => (await bebu.as(role).post(path, body).expect(201)).body;
    const post = await created('dispatcher', '/crossing-posts', {
      workplace: 'FWBG01',
      line: '3730',
      km: '25,643',
      approachMinutes: { a: 3, b: 2 },
    });
    const { content } = (await bebu.as('planner').get('/books/FWTH')).body;
    const draft = await created('planner', '/changes', {
      subject: 'book',
      baseEdition: 1,
      validFrom: '2027-01-04',
      reason: 'Berichtigung',
      content: { ...content, title: 'Wilsenroth, berichtigt' },
    });
    const [given] = await bebu.query('SELECT id, order_id FROM transmission');
    examples = {
      books: 'MBAI',
      changes: draft.id,
      'crossing-posts': post.id,
      desk: 'FWBG01',
      documents: 'book',
      'documents/:subject/:key': 'plant/MBAI',
      findings: (await bebu.as('auditor').get('/findings')).body.items[0].id,
      orders: given.order_id,
      posten: post.link.split('/').at(-1),
      radio: '3730',
      reviews: 'book/FWTH',
      runs: (await importInto(bebu, 'places', TALBAHN.places)).id,
      transmissions: given.id,
      users: 'dispatcher',
    };
  });
  afterAll(() => bebu.stop());

  it('has no page with a fault', async () => {
    const visits = pagesOf(bebu).map((pattern) => [pattern, filledIn(pattern, examples) + (QUERIES[pattern] ?? '')]);
    expect(visits).toContainEqual(['/books/:code', '/books/MBAI']);
    await visitAll(windowOf, visits);
  }, 600_000);

  /** Sends a form that no page offers, or offers no longer, from the shelf of books. */
  async function send(page, action, fields = {}) {
    await page.goto('/books');
    const [answer] = await Promise.all([
      page.waitForNavigation(),
      page.evaluate(
        ([action, fields]) => {
          const form = Object.assign(document.querySelector('header form'), { action });
          for (const [name, value] of Object.entries(fields)) {
            form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
          }
          form.submit();
        },
        [action, fields],
      ),
    ]);
    return answer;
  }

  it.each([
    [401, 'nobody', (page) => page.goto('/books'), /^Auditor/],
    [403, 'planner', (page) => page.goto('/admin/users'), 'Zur Startseite'],
    [404, 'planner', (page) => page.goto('/nirgends'), 'Zur Startseite'],
    [409, 'admin', (page) => send(page, '/admin/users/admin/lock', { locked: 'true' }), 'Zur Liste'],
    [413, 'planner', (page) => send(page, '/editor', { text: 'x'.repeat(6e6) }), 'Zurück'],
    [422, 'planner', (page) => page.goto('/books/FWTH?at=30.2.26'), 'Zur Startseite'],
  ])('answers %i with a page that leads on', async (status, role, provoke, wayOn) => {
    const page = await windowOf(role);
    await expectGoodPage(page, await provoke(page), status);
    await expectWayOn(page, wayOn);
  });

  it('answers 503 with a page that leads on once the database is back', async () => {
    const page = await windowOf('planner');
    const name = new URL(bebu.databaseUrl).pathname.slice(1);
    await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
    try {
      await onServer(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`);
      await expectGoodPage(page, await page.goto('/la'), 503);
    } finally {
      await onServer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
    }
    await expectWayOn(page, 'Noch einmal versuchen');
    expect(page.url()).toBe(`${bebu.url}/la`);
  });
});

async function expectWayOn(page, name) {
  const control = page.getByRole('link', { name }).or(page.getByRole('button', { name }));
  const [answer] = await Promise.all([page.waitForNavigation(), control.click()]);
  expect(answer.status()).toBe(200);
}

describe('an empty store', () => {
  /** Forms, and lists that cannot be empty while somebody is looking. */
  const NO_LIST = /^\/($|sign-in|tf|account|admin\/(users|new-user)|journal)|\/(new|handover)$/;
  let bebu, windowOf;

  beforeAll(async () => {
    bebu = await startBebu();
    windowOf = windowsOn(bebu);
  });
  afterAll(() => bebu.stop());

  const saysWhyEmpty = async (page) =>
    expect(await page.locator('.empty').first().innerText({ timeout: 1000 })).toMatch(/\w+ \w+/);
  const visitLists = (visits) =>
    visitAll(
      windowOf,
      visits.filter(([, path]) => !NO_LIST.test(path)),
      saysWhyEmpty,
    );

  it(
    'says in each list why it is empty',
    () =>
      visitLists([
        ...pagesOf(bebu).flatMap((pattern) => (pattern.includes(':') ? [] : [[pattern, pattern]])),
        ['/documents/:subject', '/documents/workplace'],
      ]),
    600_000,
  );

  it('says so too at a desk of which nothing but its code is known', async () => {
    await bebu.load({ format: 'bebu/1', workplaces: [{ code: 'XNEU' }] });
    await bebu.query(`UPDATE app_user SET workplaces = '{XNEU}' WHERE login = 'dispatcher'`);
    const atDesk = pagesOf(bebu).filter((pattern) => /^\/desk\/:\w+[^:]*$/.test(pattern));
    await visitLists(atDesk.map((pattern) => [pattern, filledIn(pattern, { desk: 'XNEU' })]));
  });
});
