import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

function chromiumPath() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('The browser tests need Chromium on PATH, or CHROMIUM_PATH.');
  return path;
}

export const launchBrowser = () =>
  chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu', '--disable-quic'] });

/** A window of its own. `page.complaints` collects script errors and breaches of the content security policy. */
export async function openWindow(browser, { url }, { width = 1366, height = 900 } = {}) {
  const context = await browser.newContext({ baseURL: url, viewport: { width, height }, locale: 'de-DE' });
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  page.complaints = [];
  page.on('pageerror', (error) => page.complaints.push(error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && page.complaints.push(message.text()),
  );
  return page;
}

/** A window in which this demo account has signed in with one click. */
export async function signIn(browser, server, login, size = undefined) {
  const page = await openWindow(browser, server, size);
  await page.goto('/sign-in');
  await page.click(`button[value="${login}"]`);
  await page.getByRole('button', { name: 'Abmelden' }).waitFor();
  return page;
}

/** Fails on any axe violation, in light and in dark, and on any complaint so far. */
export async function expectSoundPage(page) {
  await page.waitForLoadState();
  await page.evaluate(AXE);
  // The two schemes differ in nothing but colour, so the other rules need to run only once.
  for (const [colorScheme, rules] of [
    ['dark', { runOnly: ['color-contrast', 'link-in-text-block'] }],
    ['light', {}],
  ]) {
    await page.emulateMedia({ colorScheme });
    const options = { ...rules, preload: false, resultTypes: ['violations'] };
    const violations = await page.evaluate(async (options) => (await window.axe.run(options)).violations, options);
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`))).toEqual([]);
  }
  expect(page.complaints).toEqual([]);
}
