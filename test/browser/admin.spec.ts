import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, signIn } from '../support/browser';
import { wilsenroth } from '../support/dossiers';

let bebu, browser, page;
beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth()], today: '2026-04-07' });
  browser = await launchBrowser();
  page = await signIn(browser, bebu, 'admin', { width: 1024 });
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const press = (name) =>
  Promise.all([page.waitForEvent('load'), page.getByRole('button', { name, exact: true }).click()]);
const field = (label) => page.getByLabel(label, { exact: true });

it('adds a dispatcher, keeping the input when the workplace is mistyped, and locks them', async () => {
  await expectSoundPage(page);
  await page.getByRole('link', { name: 'Benutzer anlegen' }).click();
  await field('Anmeldename').fill('relief');
  await field('Name').fill('Ablöser');
  await page.getByRole('checkbox', { name: /^Fahrdienstleiter/ }).check();
  await field('Arbeitsplätze').fill('fwtx');
  await press('Speichern');
  expect(await page.locator('[aria-invalid=true]').inputValue()).toBe('fwtx');
  await expectSoundPage(page);
  await field('Arbeitsplätze').fill('fwth');
  await press('Speichern');
  await page.getByRole('link', { name: 'Ablöser' }).click();
  await page.waitForLoadState();
  await press('Token ausstellen');
  await expectSoundPage(page);
  await press('Sperren und abmelden');
  await page.goto('/admin/users');
  expect(await page.getByRole('row', { name: /Ablöser/ }).innerText()).toMatch(/gesperrt.*Fahrdienstleiter\s+FWTH/s);
});

it('moves a counter on after a restore', async () => {
  await page.getByRole('link', { name: 'Zähler' }).click();
  await field('Arbeitsplatz').fill('fwth');
  await field('Zuletzt vergebene Nummer').fill('123');
  await field('Grund').fill('Wiederherstellung');
  await press('Weiterstellen');
  expect(await page.getByRole('row', { name: /FWTH/ }).innerText()).toMatch(/Vordruck\s+123/);
  await expectSoundPage(page);
});

it('says at the field that the old password is wrong', async () => {
  await page.goto('/account');
  for (const input of await page.locator('[type=password]').all()) await input.fill('not the old one');
  await press('Passwort ändern');
  expect(await page.locator('[aria-invalid=true]').getAttribute('name')).toBe('oldPassword');
  await expectSoundPage(page);
});
