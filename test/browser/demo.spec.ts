import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectSoundPage, launchBrowser, openWindow, signIn } from '../support/browser';
import { serveBebu } from '../support/command';
import { pdfText } from '../support/pdf';

// The built command on an embedded database of its own, as `npm start` runs it.
const BEBU_DATA_DIR = mkdtempSync(join(tmpdir(), 'bebu-demo-'));
let demo, browser;
beforeAll(async () => ([demo, browser] = await Promise.all([serveBebu('demo', { BEBU_DATA_DIR }), launchBrowser()])));
afterAll(async () => {
  await Promise.all([browser.close(), demo.stop()]);
  rmSync(BEBU_DATA_DIR, { recursive: true });
});

it('leads from the first page to Bad Aibling’s contradiction', async () => {
  const page = await openWindow(browser, demo);
  await page.goto('/');
  await expectSoundPage(page);
  await page.getByRole('button', { name: /^Auditor/ }).click();
  await page.getByRole('link', { name: 'Bücher', exact: true }).click();
  await page.getByRole('link', { name: /^Bad Aibling/ }).click();
  await page.getByText('Rekonstruktion').first().waitFor();
  const finding = page.locator('[data-finding^=block-signal-kind]').first();
  expect(await finding.locator('blockquote').allInnerTexts()).toEqual([
    expect.stringContaining('Zbk 313'),
    expect.stringContaining('Selbstblock'),
  ]);
});

it('leads to a PDF with FWTH-001-47113, which is still there after a restart', async () => {
  const page = await signIn(browser, demo, 'dispatcher');
  await page.getByRole('link', { name: 'Fdl Wilsenroth' }).click();
  await page.locator('.line-picture a', { hasText: 'Asig N 1' }).locator('.target').click();
  await page.getByLabel('Zugnummer').fill('47113');
  await page.getByLabel('Standort des Zuges').fill('Asig N 1');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Richtig wiederholt' }).click();
  await page.getByLabel('Name des Triebfahrzeugführers').fill('Tf');
  await page.getByRole('button', { name: 'Befehl ist gültig' }).click();
  const href = await page.locator('a[href*="/transmissions/"][href$="/pdf"]').first().getAttribute('href');

  await demo.stop();
  demo = await serveBebu('demo', { BEBU_DATA_DIR });
  expect(pdfText(await (await page.request.get(demo.url + href)).body())).toContain('FWTH-001-47113');
});
