import { HttpAdapterHost } from '@nestjs/core';
import { Delegations } from '../../src/orders/delegations';
import { approved, startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, openWindow, signIn } from '../support/browser';
import { wilsenroth } from '../support/dossiers';
import { befehl, dispatching } from '../support/orders';

let bebu, browser, desk, phone;

beforeAll(async () => {
  [bebu, browser] = await Promise.all([startBebu({ dossiers: [wilsenroth()] }), launchBrowser()]);
  await bebu.addUser('late-shift', ['dispatcher'], { name: 'Spätschicht', workplaces: ['FWTH'] });
  desk = await signIn(browser, bebu, 'dispatcher');
  phone = await openWindow(browser, bebu, { width: 320, height: 640 });
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const press = (page, name) => page.getByRole('button', { name }).click();
const shows = (page, text, within = 'main') =>
  page.locator(within).getByText(text).filter({ visible: true }).first().waitFor();
const touchIs = (page, touch) => page.locator(`[data-touch=${touch}]`).waitFor({ state: 'attached' });

async function expectSoundPhone() {
  await expectSoundPage(phone);
  expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(320);
}

/** Runs `meanwhile` while the server takes no connection. */
async function withoutServer(meanwhile) {
  const server = bebu.get(HttpAdapterHost).httpAdapter.getHttpServer();
  const { port } = server.address();
  server.close().closeAllConnections();
  try {
    await meanwhile();
  } finally {
    await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  }
}

async function writeDigitally(train) {
  const fields = Object.entries({ speed: 30, from: 'FWTH', to: 'FWBG', fromKm: '24,0', toKm: '24,4' });
  await desk.goto(
    `/desk/FWTH/orders/new?instructions[0].number=5${fields.map(([name, value]) => `&instructions[0].fields.${name}=${value}`).join('')}`,
  );
  await desk.getByLabel('Zugnummer').fill(train);
  await desk.getByLabel('Standort des Zuges').fill('Asig N 1');
  await desk.getByLabel('Übermittlung').selectOption('digital');
  await press(desk, /^Ausfertigen/);
}

async function retrieveAndRelease(train) {
  await shows(desk, 'Der Tf hat sich noch nicht gemeldet');
  await phone.goto('/tf');
  if (await phone.locator('.driver-message').count()) await phone.getByText('Weiteren Befehl abrufen').click();
  await phone.getByLabel('Zugnummer').fill(train);
  await phone.getByLabel('Zugriffscode').fill(await desk.locator('.access-code').textContent());
  await phone.getByLabel('Standort des Zuges').fill('Asig N 1, Gleis 1');
  await press(phone, 'Abrufen');
  await shows(phone, 'Wartet auf den Fdl');
  expect(await phone.locator('.waiting').textContent()).not.toMatch(/km\/h|widerrufen/i);
  await shows(desk, 'Asig N 1, Gleis 1; signalgeführt');
  await press(desk, /freigeben/);
  await shows(phone, 'Noch nicht gültig');
}

async function acknowledge() {
  await phone.getByLabel(/gelesen/).check();
  await phone.getByLabel('Ihr Name').fill('Tf Regionalbahn');
  await press(phone, 'Quittieren');
  await shows(desk, 'Gültig', 'h1');
}

it('takes an order from the desk to a phone of 320 px, through a dead spot and through withdrawal', async () => {
  await phone.goto('/tf');
  await expectSoundPhone();
  await writeDigitally('47113');
  await retrieveAndRelease('47113');
  await expectSoundPhone();
  await expectSoundPage(desk);
  await acknowledge();
  await shows(phone, 'Mit Bebu verbunden');

  await withoutServer(async () => {
    await shows(phone, /Zuletzt verbunden \d/);
    await phone.reload();
    expect(await phone.locator('[data-touch=current]').count()).toBe(0);
    await phone.getByText('Alle Befehle sind abgearbeitet').click();
    await press(phone, 'Als erledigt markieren');
    await shows(phone, 'Keine Verbindung');
    await shows(phone, '24,400', '.valid');
    await expectSoundPhone();
  });
  await shows(phone, 'Mit Bebu verbunden');

  await press(desk, 'Zurückziehenden Befehl ausfertigen');
  await retrieveAndRelease('47113');
  await shows(phone, 'FWTH-0001-47113', '.valid');
  await acknowledge();
  await shows(phone, 'Widerrufen mit FWTH-0002-47113', '.withdrawn');
  expect(await phone.locator('main').textContent()).not.toContain('24,400');
  await expectSoundPhone();
});

it('takes a rejected order to paper in one step', async () => {
  await writeDigitally('47115');
  await retrieveAndRelease('47115');
  await desk.goto('/desk/FWTH');
  await phone.getByText('Der Befehl passt nicht').click();
  await phone.getByLabel('Grund').fill('Zug steht in Gleis 2');
  await press(phone, 'Abweisen');
  await desk.locator('.note.error').getByRole('link', { name: 'FWTH-0003-47115' }).click();
  await shows(desk, 'Zug steht in Gleis 2');
  await press(desk, 'Diktieren');
  await shows(phone, 'Der Fdl übermittelt ihn auf dem Vordruck');
  await press(desk, 'Richtig wiederholt');
  await desk.getByLabel('Name des Triebfahrzeugführers').fill('Tf Regionalbahn');
  await press(desk, 'Befehl ist gültig');
  await shows(desk, 'FWTH-001-47115 ist gültig');
  await shows(desk, '24,400');
});

it('follows other desks without disturbing what is typed, and catches up after a lost connection', async () => {
  const others = dispatching(bebu);
  const content = { book: 'FWTH', number: '1/2026', title: 'Weiche 3 örtlich prüfen', text: 'Vor jeder Fahrt.' };
  expect((await approved(bebu, { subject: 'instruction', content })).status).toBe(200);
  const order = await others.standing('FNIZ', befehl('8', { crossings: ['20,773'], from: 'FWTH', to: 'FNIZ' }));
  await desk.goto('/desk/FWTH');
  await shows(desk, 'Weiche 3 örtlich prüfen', '#unread');
  await others.post(`/orders/${order.id}/delegations`, { to: 'FWTH' }).expect(201);
  await desk.getByLabel('Zugnummer für FNIZ-001').fill('471');
  await others.give('FWTH', '47117', befehl('3'));
  await shows(desk, 'Zug 47117: „Bleiben Sie halten“');
  await desk.keyboard.type('19');
  expect(await desk.getByLabel('Zugnummer für FNIZ-001').inputValue()).toBe('47119');

  await withoutServer(async () => {
    await touchIs(desk, 'lost');
    await bebu.get(Delegations).end(order.id, await bebu.actor('dispatcher'));
  });
  await desk.getByLabel('Zugnummer für FNIZ-001').waitFor({ state: 'detached' });
  await touchIs(desk, 'current');
});

it('stays live in more windows than a browser has connections', async () => {
  const windows = [];
  for (let count = 0; count < 7; count++) {
    windows.push(await desk.context().newPage());
    await windows.at(-1).goto('/desk/FWTH/calls');
  }
  await windows[0].getByLabel('Gesprochen mit').fill('Notfallleitstelle');
  await windows[0].getByLabel('Inhalt', { exact: true }).fill('Baum in km 27,1');
  await press(windows[0], 'Eintragen');
  for (const window of windows) await shows(window, 'Baum in km 27,1');
  for (const window of windows) await window.close();
  await desk.goto('/desk/FWTH/calls');
  await expectSoundPage(desk);
});

it('notifies a work site, refuses a third message, and hands all of it to the late shift', async () => {
  await desk.goto('/desk/FWTH/worksites');
  for (const km of ['24,5', '26,5']) {
    await desk.getByLabel('km', { exact: true }).fill(km);
    await desk.getByLabel('Meldeposten und Rufnummer').fill('Meldeposten Gleisbau, 9901');
    await desk.getByLabel('Voraussichtliches Ende').fill('15:30');
    for (const label of ['Richtung Westerburg', 'Richtung Niederzeuzheim', 'Das Gleis ist nicht gesperrt'])
      await desk.getByLabel(label).check();
    await press(desk, 'Dem Beginn zustimmen');
  }
  await shows(desk, 'Das wären 4 Meldungen');
  await expectSoundPage(desk);

  await desk.goto('/desk/FWTH');
  await desk.getByLabel('Zug von Wilsenroth nach Westerburg').fill('4809');
  await desk.keyboard.press('Enter');
  await shows(desk, '„Zug 4809 von Wilsenroth nach Westerburg“');
  await expectSoundPage(desk);
  await desk.getByRole('link', { name: 'Dienstübergabe' }).click();
  await press(desk, 'Übergeben');

  const late = await signIn(browser, bebu, 'late-shift');
  await late.getByRole('link', { name: 'Die Übernahme ist noch offen' }).click();
  expect(await late.locator('#handover section').first().textContent()).toMatch(/Bleiben Sie halten.*Zug 47117/s);
  await shows(late, 'Zug 4809 ist gemeldet, aber noch nicht bestätigt');
  await expectSoundPage(late);
  await press(late, /Ich übernehme/);
  await shows(desk, 'Spätschicht', '#latest');
});
