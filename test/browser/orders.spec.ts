import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, signIn } from '../support/browser';
import { badAibling, wilsenroth } from '../support/dossiers';
import { befehl, dispatching, past } from '../support/orders';
import { pdfText } from '../support/pdf';

let bebu, browser, page;

beforeAll(async () => {
  [bebu, browser] = await Promise.all([startBebu({ dossiers: [wilsenroth(), badAibling()] }), launchBrowser()]);
  page = await signIn(browser, bebu, 'dispatcher');
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const button = (name) => page.getByRole('button', { name });
const link = (name) => page.getByRole('link', { name });
const shows = (text, within = 'main') => page.locator(within).getByText(text).first().waitFor();
const focusIsOn = (selector) => page.locator(`${selector}:focus`).waitFor();

async function dictate() {
  await button('Richtig wiederholt').click();
  await page.getByLabel('Name des Triebfahrzeugführers').fill('Tf Regionalbahn');
  await button('Befehl ist gültig').click();
  await shows(/ist gültig\./);
}

it('leads from signing in to a PDF with FWTH-001-47113', async () => {
  expect(await page.locator('.desk-choice strong').allTextContents()).toEqual(
    ['Wilsenroth', 'Bad Aibling', 'Niederzeuzheim', 'Westerburg 1', 'Westerburg 2', 'Bruckmühl'].map(
      (name) => `Fdl ${name}`,
    ),
  );
  await expectSoundPage(page);
  await link('Fdl Wilsenroth').click();
  await page.locator('.line-picture a', { hasText: 'Asig P 1' }).locator('.target').click();
  await shows('Asig P 1, Bf Wilsenroth', '#preview');

  await focusIsOn('[name=train]');
  await page.getByText('Weiteren Befehl anfügen').click();
  await page.getByLabel('Nummer oder Anlass').fill('besetzt');
  await page.keyboard.press('Enter');
  await focusIsOn('#picks-1');
  await page.locator('#picks-1').selectOption({ label: 'Wilsenroth → Niederzeuzheim' });
  await page.getByLabel('Von km').fill('21.5');
  await page.getByLabel('Bis km').fill('km 12');
  await shows('km 12,000 liegt außerhalb', '#preview');
  await page.getByLabel('Bis km').fill('14');
  await page.getByLabel('Zugnummer').fill('47113');
  await button(/^Ausfertigen/).click();
  await shows('Diese Angabe fehlt.', '.field');
  expect(await page.getByLabel('Von km').inputValue()).toBe('21.5');
  await expectSoundPage(page);

  await page.getByLabel('Standort des Zuges').fill('Asig P 1, Gleis 1, Bf Wilsenroth');
  await page.keyboard.press('Enter');
  await shows('Eindeutige Kennung FWTH-001-47113');
  await shows('Funkversorgungslücke in km 15,200 bis 16,100');
  await expectSoundPage(page);
  await dictate();
  await expectSoundPage(page);
  const pdf = await page.request.get(await link('PDF drucken').getAttribute('href'));
  expect(pdfText(await pdf.body())).toMatch(/Asig P 1.*Tf Regionalbahn.*FWTH-001-47113/);
});

it('takes a Befehl 8 from the desk to valid in at most 12 keys', async () => {
  await page.goto('/desk/MBAI');
  let keys = 0;
  const press = async (...pressed) => {
    for (const key of pressed) await page.keyboard.press(key);
    keys += pressed.length;
  };
  await press('8');
  await focusIsOn('.picks');
  // The worst case: the second crossing of its kilometre, in the second direction.
  await press('2', '5', ',', '8', 'ArrowDown', 'Enter');
  await page.keyboard.type('79510');
  await press('Tab');
  await page.keyboard.type('Gleis 2, Bad Aibling');
  await press('Enter');
  await focusIsOn('.next-step button');
  await shows(/zwischen Bf Bad Aibling und Bf Heufeld in km 25,877/);
  await press('Enter');
  await focusIsOn('[name=driver]');
  await page.keyboard.type('Tf Regionalbahn');
  await press('Enter');
  await shows('MBAI-001-79510 ist gültig.');
  expect(keys).toBeLessThanOrEqual(12);
});

it('fills in the crossing that is typed, and never its neighbour in the list', async () => {
  const boxes = () =>
    Promise.all(['Bahnübergänge in km', 'Zwischen'].map((label) => page.getByLabel(label).inputValue()));
  const start = async () => {
    await page.waitForURL('/desk/FWTH');
    await page.keyboard.press('8');
    await focusIsOn('.picks');
  };
  await page.goto('/desk/FWTH');
  await start();
  await page.keyboard.type('23.8');
  expect(await boxes()).toEqual(['23,883', 'Wilsenroth']);
  await page.keyboard.press('Escape');
  expect(page.url()).toContain('/orders/new');
  await page.keyboard.press('Escape');

  await start();
  await page.keyboard.type('28,7');
  expect(await boxes()).toEqual(['28,7', '']);
  await shows('28,700', '#preview');
});

it('answers an opposing order first with the arrival, and overrides only with a reason', async () => {
  const desk = dispatching(bebu);
  await desk.give('MBAI', '79506', past('Asig', 'P 202', 'MKMR'));
  const write = async (signal, train) => {
    await page.goto('/desk/MBAI/orders/new?instructions[0].number=1');
    await page.getByLabel('Signal', { exact: true }).fill(signal);
    await page.getByLabel('Zugnummer').fill(train);
    await page.getByLabel('Standort des Zuges').fill('Gleis 1');
    await shows('Gegenzug', '#preview');
    await page.keyboard.press('Enter');
    await shows('Der Befehl ist nicht ausgefertigt.');
  };
  await write('313', '79505');
  await expectSoundPage(page);
  await button('Zug 79506 ist angekommen').click();
  await shows('MBAI-002-79506 ist erledigt');
  await button(/^Ausfertigen/).click();
  await dictate();

  await write('Asig P 201, Kolbermoor', '79508');
  await page.getByText('Der Einwand trifft nicht zu').click();
  await button('Trotz Einwand erteilen').click();
  await shows('Diese Angabe fehlt.', '.override');
  await page.getByLabel('Begründung').fill('79505 ist nach Bad Aibling zurückgesetzt');
  await button('Trotz Einwand erteilen').click();
  await shows('MBAI-004-79508 an Zug 79508');

  await page.goto('/orders');
  await expectSoundPage(page);
});

it('keeps a standing order: its twin, its delegation, the next train, and a hold above it all', async () => {
  await page.goto('/desk/FWTH/orders/new');
  await expectSoundPage(page);
  await button(/Fahren mit Geschwindigkeitsbeschränkung/).click();
  await focusIsOn('.picks');
  await page.locator('.picks').selectOption({ label: 'Wilsenroth → Westerburg' });
  await page.getByLabel('Höchstens km/h').fill('30');
  await page.getByLabel('Von km').fill('24');
  await page.getByLabel('Bis km').fill('24,5');
  await page.getByLabel('Dauerbefehl').check();
  await button(/^Ausfertigen/).click();
  await button('Für die Gegenrichtung ausfertigen').click();
  await shows('FWTH-003 gilt für die Gegenrichtung von FWTH-002.');
  await button('Fdl Westerburg 2 beauftragen').click();
  await button('Auftrag zurücknehmen').click();
  await shows('Fdl Westerburg 2 übermittelt FWTH-003 nicht mehr.');
  await button('Fdl Westerburg 1 beauftragen').click();
  await shows('Fdl Westerburg 1: noch offen');
  await expectSoundPage(page);

  await page.goto('/desk/FWBG01');
  await shows('Im Auftrag von Fdl Wilsenroth: noch offen');
  await expectSoundPage(page);
  await page.keyboard.press('z');
  await page.keyboard.type('47114');
  await page.keyboard.press('Enter');
  await dictate();

  await dispatching(bebu).give('FWTH', '47115', befehl('3'));
  await page.goto('/desk/FWTH');
  await shows('FWTH-003-47114');
  await shows('Fdl Westerburg 1: angenommen');
  expect(await page.locator('#desk-state h2').first().textContent()).toBe('Zug 47115: „Bleiben Sie halten“');
  await expectSoundPage(page);
  await link('Zurückziehen oder Zugfahrt beenden').click();
  await button('Zurückziehenden Befehl ausfertigen').click();
  await dictate();
  await page.waitForLoadState();
  await page.keyboard.press('Escape');
  await shows('Zurückgezogen');
  expect(await page.locator('.hold').count()).toBe(0);

  await page.waitForLoadState();
  await page.keyboard.type('zz');
  await focusIsOn('[aria-label="Zugnummer für FWTH-003"]');
  await link(/^FWTH-003$/)
    .last()
    .click();
  await button('Dauerbefehl beenden').click();
  await expectSoundPage(page);
  await button('Ja, beenden').click();
  await shows('Für die Gegenrichtung gilt weiter FWTH-002.');
});
