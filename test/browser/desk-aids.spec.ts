import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, openWindow, signIn } from '../support/browser';
import { badAibling } from '../support/dossiers';
import { unzmarkt } from '../support/unzmarkt';

let bebu, browser, desk;

beforeAll(async () => {
  [bebu, browser] = await Promise.all([startBebu({ dossiers: [badAibling(), unzmarkt()] }), launchBrowser()]);
  bebu.clock.set('2026-03-02', '08:43');
  desk = await signIn(browser, bebu, 'dispatcher');
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

it('leads from block signal 313 through the opposing train to a prefilled order', async () => {
  await desk.goto('/desk/MBAI');
  await desk.click('a[href$="/signal-help"]');
  await expectSoundPage(desk);
  await desk.getByRole('link', { name: 'Zbk 313', exact: true }).click();
  await desk.getByLabel('Ihr wartender Zug').fill('79505');
  await desk.keyboard.press('Enter');
  expect(await desk.textContent('.signal-question h2')).toContain('der letzte Zug aus Richtung Kolbermoor');
  expect(await desk.textContent('main')).toMatch(/Buch: Selbstblock; laut Anlagenbestand: Zb 65[^]*BÜ km 28,795/);

  await press(desk, 'Nein, oder nicht sicher');
  await desk.getByRole('alert').getByText('Halt.').waitFor();
  await expectSoundPage(desk);
  for (const answer of [
    'Ja, er ist angekommen',
    'Nein, der Block hat richtig gewirkt',
    'Der zuletzt gefahrene Zug ist nicht feststellbar',
    'Ja, alles angebracht',
    'Ja',
    'Ja',
    'Nein, der Zug soll davor halten',
    'Ja',
    'Nein, keine',
  ]) {
    await Promise.all([desk.waitForEvent('load'), press(desk, answer)]);
  }
  expect(await desk.textContent('.signal-question')).toMatch(/Sbk 313[^]*auf Sicht[^]*km 28,795[^]*keine Freigabe/);
  await expectSoundPage(desk);

  await desk.getByRole('link', { name: 'Weiter zum Befehl' }).click();
  await desk.waitForURL(/orders\/new/);
  expect(await desk.inputValue('[name=train]')).toBe('79505');
  expect(await desk.textContent('main')).toMatch(/Sbk 313[^]*Esig A 200[^]*28,795/);
});

it("keeps the barriers closed between 46773 and 532 on the keeper's phone", async () => {
  await desk.goto('/desk/XUNZ/crossing-posts');
  await desk.getByLabel('Bahnübergang in km').fill('km 253.832');
  await desk.getByLabel('Annäherung Richtung Unzmarkt').fill('3');
  await desk.getByLabel('Annäherung Richtung Thalheim-Pöls').fill('2');
  await expectSoundPage(desk);
  await press(desk, 'Einrichten');

  const phone = await openWindow(browser, bebu, { width: 320, height: 640 });
  await phone.goto(await desk.getByLabel('Diesen Link').inputValue());
  await phone.getByLabel('Ihr Name').fill('Wärter Frühdienst');
  await press(phone, 'Anmelden');
  for (const [train, label, time] of [
    ['532', 'Unzmarkt', '8:47'],
    ['46773', 'Thalheim-Pöls', '0845'],
  ]) {
    await desk.getByLabel('Zugnummer').fill(train);
    await desk.getByLabel('Zug fährt ab in').selectOption({ label });
    await desk.getByLabel('Voraussichtliche').fill(time);
    await Promise.all([desk.waitForEvent('load'), press(desk, 'Melden')]);
  }
  await press(phone, 'Zug 46773 bestätigen');
  await desk.getByText('bestätigt 08:43').waitFor();
  expect(await phone.locator('.keeper-train').allTextContents()).toEqual([
    expect.stringMatching(/08:48 Zug 46773[^]*geschlossen halten/),
    expect.stringMatching(/08:49 Zug 532/),
  ]);
  expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(320);
  await expectSoundPage(desk);

  await phone.getByText('Durchgefahren?').click();
  await press(phone, 'Zug 46773 ist ganz durch');
  await phone.getByText('geschlossen halten: Zug 532').waitFor();
  await expectSoundPage(phone);

  await phone.context().setOffline(true);
  await phone.getByText('nicht aktuell. Bebu verbindet').waitFor();
  await desk.getByLabel('Bisherige Links sperren').check();
  await press(desk, 'Link erzeugen');
  await phone.context().setOffline(false);
  await phone.getByText('Dieser Link gilt nicht').waitFor();
});
