import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, signIn } from '../support/browser';
import { badAibling, wilsenroth } from '../support/dossiers';

let bebu, browser, page;
beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth(), badAibling()], today: '2026-04-07' });
  browser = await launchBrowser();
  page = await signIn(browser, bebu, 'planner');
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const click = (role, name) => page.getByRole(role, { name }).first().click();
const see = (text) => page.getByText(text).first().waitFor();

it('lands on the year, and walks through April’s review of a sound book', async () => {
  await see('Bad Aibling – Kolbermoor');
  await expectSoundPage(page);
  await click('link', /Prüfen ?: Betriebsstellenbuch Wilsenroth/);
  await click('button', 'Prüfung abschließen');
  await see('8 Teile sind weder bestätigt noch geändert.');
  await page.getByRole('button', { name: /Bestätigen ?: Signale/ }).press('Enter');
  await see('1 von 8 Teilen');
  expect(await page.locator(':focus').textContent()).toContain('Zurücknehmen');
  await click('button', 'Alle übrigen bestätigen');
  await see('8 von 8 Teilen');
  await click('button', 'Prüfung abschließen');
  await see('Betriebsstellenbuch Wilsenroth: Die Prüfung ist abgeschlossen.');
  await click('link', /^Betriebsstellenbuch Wilsenroth/);
  await see('07.04.2026');
  await expectSoundPage(page);
});

it('shows Bad Aibling’s faults beside their parts, and keeps a review with errors open', async () => {
  await page.goto('/reviews/book/MBAI');
  const block = page.locator('section', { has: page.getByRole('heading', { name: 'Streckenblock' }) });
  expect(await block.locator('[data-finding^=plant-block-type]').count()).toBe(2);
  await page.goto('/reviews/la/5622');
  await expectSoundPage(page);
  await click('button', 'Prüfung abschließen');
  await see(/Fehler haben noch keine Änderung/);
});

it('lists the La, and says at the field that a line is unknown', async () => {
  await click('link', /^La$/);
  await see('74 b Rosenheim – Holzkirchen');
  await expectSoundPage(page);
  await page.getByLabel('Strecke', { exact: true }).fill('9999');
  await click('button', 'Anzeigen');
  await see('Die Strecke 9999 gibt es nicht.');
  expect(await page.locator('[aria-invalid]').inputValue()).toBe('9999');
});

it('closes a radio gap, keeping the reason when the day is mistyped', async () => {
  await click('link', /^La$/);
  await click('link', 'Funkversorgungslücken');
  await see('geschlossen, noch bekanntgegeben');
  await expectSoundPage(page);
  await click('link', /Schließen ?: km 15,200/);
  await page.getByLabel('Geschlossen ab').fill('31.4.26');
  await page.getByLabel('Grund').fill('Füllsender');
  await click('button', 'Änderungen entwerfen');
  await see('kein Tag des Kalenders');
  await see('La 2, Richtung b');
  await expectSoundPage(page);
  await page.getByLabel('Geschlossen ab').fill('1.4.26');
  await click('button', 'Änderungen entwerfen');
  await page.waitForURL(/\/changes\//);
  const { items } = (await bebu.as('planner').get('/changes')).body;
  expect(items.map(({ reason }) => reason)).toEqual(Array(4).fill('Füllsender'));
});

it('enters a speed restriction under the next free number, and takes up the offer of its twin', async () => {
  await page.goto('/la?line=5622');
  await click('link', 'Neuer Eintrag');
  const field = (label) => page.getByLabel(label, { exact: true });
  expect(await field('Lfd. Nr.').inputValue()).toBe('812');
  await field('Richtung').selectOption('a');
  await field('Art').selectOption('speed');
  const typed = { 'Von km': '30', 'Bis km': '30,2', 'km/h': '50', 'Anlass der Änderung': 'Oberbaumangel' };
  for (const [label, value] of Object.entries(typed)) await field(label).fill(value);
  await click('button', 'Entwurf speichern');
  await click('button', 'Auch für die Gegenrichtung entwerfen');
  await see('Diese 2 Änderungen werden nur zusammen freigegeben.');
  await see('La-Eintrag 813');
});

it('numbers a restriction itself and submits it for both directions in one step', async () => {
  await page.goto('/la');
  await click('link', 'Eintrag für andere Strecke');
  const field = (label) => page.getByLabel(label, { exact: true });
  await field('Richtung').selectOption('a');
  await field('Art').selectOption('speed');
  const typed = {
    Strecke: '3730',
    'Von km': '20',
    'Bis km': '20,2',
    'km/h': '30',
    'Anlass der Änderung': 'Dammrutsch',
  };
  for (const [label, value] of Object.entries(typed)) await field(label).fill(value);
  await field('Gilt ebenso für die Gegenrichtung').check();
  await click('button', 'Gleich einreichen');
  await see('Eingereicht.');
  await expectSoundPage(page);
  const { items } = (await bebu.as('planner').get('/changes?state=submitted')).body;
  expect(items.map(({ key, content }) => `${key} ${content.direction}`).sort()).toEqual(['3730/3 a', '3730/4 b']);
});
