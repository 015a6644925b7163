import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, signIn } from '../support/browser';
import { badAibling, wilsenroth } from '../support/dossiers';
import { pdfText } from '../support/pdf';

let bebu, browser, planner, approver;
beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth(), badAibling()], today: '2016-02-09' });
  browser = await launchBrowser();
  planner = await signIn(browser, bebu, 'planner');
  approver = await signIn(browser, bebu, 'approver');
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const press = (page, name) =>
  Promise.all([page.waitForEvent('load'), page.getByRole('button', { name, exact: true }).click()]);
const field = (name) => planner.locator(`[name="${name}"]`);

async function saveAndRelease(reason) {
  await planner.getByLabel('Anlass der Änderung').fill(reason);
  await press(planner, 'Entwurf speichern');
  await press(planner, 'Zur Freigabe einreichen');
  await approver.goto(planner.url());
  await press(approver, 'Freigeben');
  await approver.getByText('Freigegeben.').waitFor();
}

it('mends the block type between Bad Aibling and Kolbermoor under four eyes', async () => {
  await planner.goto('/books');
  await expectSoundPage(planner);
  await planner.getByRole('link', { name: /^Bad Aibling/ }).click();
  await planner.locator('[data-finding^="block-signal-kind"]').first().waitFor();
  expect(await planner.locator('[data-finding^="block-signal-kind"]').count()).toBe(2);
  await expectSoundPage(planner);

  await planner.getByRole('link', { name: 'Streckenblock ändern' }).click();
  await planner.locator('summary', { hasText: 'Streckenabschnitt Bad Aibling – Kolbermoor' }).click();
  await field('content.blockSections[2].blockType').selectOption({ label: 'Zb 65 ohne Streckengruppe' });
  await planner
    .locator('[data-effect=removed]')
    .getByText(/Zbk 313/)
    .waitFor();
  await expectSoundPage(planner);
  await planner.getByLabel('Anlass der Änderung').fill('Blockbauform berichtigt');
  await planner.getByLabel('Gültig ab').fill('10.2.16');
  await press(planner, 'Entwurf speichern');
  await press(planner, 'Zur Freigabe einreichen');
  await planner.getByText('dürfen sie deshalb nicht freigeben').waitFor();
  const _csrf = await planner.locator('meta[name=csrf]').getAttribute('content');
  const refused = await planner.request.post(`${planner.url()}/approval`, { form: { _csrf } });
  expect(refused.status()).toBe(403);

  await approver.goto('/');
  await expectSoundPage(approver);
  await approver.getByRole('link', { name: /Betriebsstellenbuch Bad Aibling/ }).click();
  await approver.locator('del').waitFor();
  expect(await approver.locator('del, ins').allTextContents()).toEqual(['Selbstblock', 'Zb 65 ohne Streckengruppe']);
  await expectSoundPage(approver);
  await press(approver, 'Freigeben');
  await approver.getByRole('link', { name: 'Auftrag 15/2016 (MBAI)' }).waitFor();

  await approver.goto('/books/MBAI?at=9.2.16');
  expect(await approver.locator('#blockSections-2').innerText()).not.toContain('Zb 65');
  await approver.goto('/books/MBAI?at=10.2.16');
  expect(await approver.locator('#blockSections-2').innerText()).toContain('Zb 65');
  expect(await approver.locator('[data-finding^="block-signal-kind"]').count()).toBe(0);
  const pdfOn = async (day) => pdfText(await (await approver.request.get(`/books/MBAI/pdf?at=${day}`)).body());
  expect(await pdfOn('2016-02-09')).not.toMatch(/10\.02\.2016|Zb 65/);
  expect(await pdfOn('2016-02-10')).toMatch(/1 \(Ausgabe 2\) 10\.02\.2016 09\.02\.2016 .*Zb 65/);
  await approver.getByRole('link', { name: 'Ausgaben' }).click();
  await approver.locator('ins', { hasText: 'Zb 65' }).waitFor();
  await expectSoundPage(approver);
});

it('starts a book from nothing, keeping the input through an error and an expired sign-in', async () => {
  await planner.goto('/documents/place/new');
  await planner.getByLabel('Ril-100-Kürzel').fill('mneu');
  await planner.getByLabel('Name', { exact: true }).fill('Neu <b>Aibling</b>');
  await field('content.km[0].key').fill('5622');
  await field('content.km[0].value').fill('km 9,5');
  await saveAndRelease('Neuer Bahnhof');

  await planner.goto('/documents/book/new');
  await planner.getByLabel('Kürzel', { exact: true }).fill('mneu');
  await field('content.places[0]').fill('neu <b>aib');
  await planner.locator('#suggestions option[value=MNEU]').waitFor({ state: 'attached' });
  await field('content.places[0]').fill('MNEU');
  await planner.locator('summary', { hasText: 'Bahnübergänge' }).click();
  await press(planner, 'Bahnübergang hinzufügen');
  await field('content.crossings[0].line').fill('5622');
  await field('content.crossings[0].km').fill('vorn');
  await planner.locator('summary', { hasText: 'Regeln' }).click();
  await press(planner, 'Regel hinzufügen');
  await field('content.rules[0].text').fill('Es gilt:\n\n- erstens\n- zweitens');
  await planner.locator('summary', { hasText: 'Anlagen' }).click();
  await press(planner, 'Anlage hinzufügen');
  await field('content.annexes[0].number').fill('1');
  await planner
    .getByLabel('Datei')
    .setInputFiles({ name: 'x.png', mimeType: 'image/png', buffer: Buffer.from('<svg>') });
  await planner.getByText('Möglich sind PDF-').waitFor();
  const picture = await planner.screenshot({ clip: { x: 0, y: 0, width: 80, height: 40 } });
  await planner.getByLabel('Datei').setInputFiles({ name: 'Übersicht.png', mimeType: 'image/png', buffer: picture });
  await planner.getByRole('link', { name: 'Übersicht.png' }).waitFor();

  await planner.context().clearCookies({ name: 'bebu_session' });
  await press(planner, 'Entwurf speichern');
  await planner.click('button[value=planner]');
  await planner.getByText('Wieder angemeldet').waitFor();
  await press(planner, 'Eingaben jetzt abschicken');
  expect(await planner.locator('[aria-invalid=true]').evaluateAll((all) => all.map(({ name }) => name))).toEqual([
    'reason',
    'content.crossings[0].km',
  ]);
  await expectSoundPage(planner);
  await field('content.crossings[0].km').fill('9.400');
  await planner.getByLabel('Dazu einen Arbeitsplatz').check();
  await saveAndRelease('Neues Buch');
  await planner.goto('/documents/workplace/MNEU');
  expect(await planner.locator('#controls + dd').innerText()).toBe('Neu <b>Aibling</b>');

  await planner.goto('/books/MNEU');
  expect(await planner.locator('#places + dd').innerText()).toBe('Neu <b>Aibling</b>');
  expect(await planner.locator('#crossings-0').innerText()).toContain('9,400');
  expect(await planner.locator('#rules-0 li').count()).toBe(2);
  const href = await planner.getByRole('link', { name: 'Übersicht.png' }).getAttribute('href');
  expect((await (await planner.request.get(href)).body()).equals(picture)).toBe(true);
});

it('leads from a missing rule on the book page to its empty text, and asks before discarding', async () => {
  await planner.goto('/books/MBAI');
  await planner.getByRole('button', { name: 'Regel zum Ausformulieren anlegen' }).first().click();
  await planner.locator('[data-shown] textarea:focus').fill('Wortlaut der Regel');
  await press(planner, 'Entwurf speichern');
  await planner.locator('ins', { hasText: 'Wortlaut der Regel' }).waitFor();
  expect(await planner.locator('dt:text-is("Thema") + dd').innerText()).toBe('Verkürzter Durchrutschweg');
  await planner.getByRole('button', { name: 'Verwerfen', exact: true }).click();
  await expectSoundPage(planner);
  await press(planner, 'Endgültig verwerfen');
  await planner.getByText('Der Entwurf ist verworfen.').waitFor();
});

it('keeps the planner’s menu in one row at 1024 px', async () => {
  const narrow = await signIn(browser, bebu, 'planner', { width: 1024 });
  expect((await narrow.locator('header.top').boundingBox()).height).toBeLessThan(60);
});

it.each([1366, 1024])('keeps the labels of a line picture in a column readable at %i px', async (width) => {
  const page = await signIn(browser, bebu, 'auditor', { width });
  await page.goto('/findings?book=MBAI');
  await page.getByRole('link', { name: 'Verlauf' }).first().click();
  await page.waitForURL(/findings\//);
  const shown = await page.locator('.line-picture svg').evaluate((svg) => svg.getScreenCTM().a);
  expect(shown).toBeGreaterThanOrEqual(width > 1024 ? 0.95 : 0.74);
});

it.each([
  '/documents/la',
  '/reviews?book=MBAI',
  '/documents/plant/MBAI',
  '/documents/la/5622%2F804/edit',
  '/books/MBAI/instructions',
  '/search?q=Durchrutschwege',
  '/books/NONE',
])('shows %s with no fault that axe finds', async (path) => {
  await planner.goto(path);
  await expectSoundPage(planner);
});

it('says so when the server is lost', async () => {
  await approver.context().setOffline(true);
  await approver.getByText('Keine Verbindung zu Bebu').waitFor();
  await approver.context().setOffline(false);
  await approver.getByText('Keine Verbindung zu Bebu').waitFor({ state: 'hidden' });
  expect(approver.complaints).toEqual([]);
});
