import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, signIn } from '../support/browser';
import { badAibling, wilsenroth } from '../support/dossiers';

let bebu, browser;
beforeAll(async () => {
  const marked = badAibling((d) => (d.books[0].rules[1].title = '<b>Räumung</b>'));
  [bebu, browser] = await Promise.all([startBebu({ dossiers: [marked, wilsenroth()] }), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

it('leads the auditor from the worst book to the day of the collision, and through the journal', async () => {
  const page = await signIn(browser, bebu, 'auditor');
  expect(await page.locator('tbody tr a').allTextContents()).toEqual([
    expect.stringMatching(/^Bad Aibling/),
    'Wilsenroth',
  ]);
  await expectSoundPage(page);

  await page.locator('tbody tr a').first().click();
  await page.getByLabel('Stand', { exact: true }).fill('31.2.16');
  await page.keyboard.press('Enter');
  await page.getByText('„31.2.16“ ist kein Tag des Kalenders').last().waitFor();
  await page.getByLabel('Stand', { exact: true }).fill('9.2.16');
  await page.keyboard.press('Enter');
  await page.getByText('die am 09.02.2016 gelten').waitFor();
  expect(await page.locator('.line-picture .mark.error').count()).toBeGreaterThan(3);
  expect(await page.locator('#findings').textContent()).toContain('„<b>Räumung</b>“');
  await expectSoundPage(page);

  await page.getByRole('link', { name: 'Blocksignal passt nicht zur Blockbauform' }).click();
  await page.getByText('1 bis 2 von 2').waitFor();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Tabelle für Excel' }).click();
  expect((await download).suggestedFilename()).toBe('Pruefbericht-MBAI-2016-02-09.csv');

  await page.getByRole('link', { name: 'Journal' }).click();
  await page.getByRole('heading', { name: 'Journal' }).waitFor();
  await page.getByLabel('Suchwörter').fill('betriebsstellenbuch wilsenroth');
  await page.keyboard.press('Enter');
  await page.waitForURL(/q=/);
  expect(await page.locator('tbody tr').allTextContents()).toEqual([expect.stringContaining('Ausgabe 1 übernommen')]);
  await expectSoundPage(page);
});

it('lets the approver waive a finding, and the planner draft its mend with one click', async () => {
  const approver = await signIn(browser, bebu, 'approver');
  await approver.goto('/findings?book=MBAI');
  await approver.getByRole('link', { name: 'Verlauf und Duldung' }).first().click();
  await approver.getByLabel('Grund').fill('Umbau im April');
  await approver.getByLabel('Bis einschließlich').fill('1.1.26');
  await approver.keyboard.press('Enter');
  await approver.locator('.cause', { hasText: 'schon vorbei' }).waitFor();
  await approver.getByLabel('Bis einschließlich').fill('30.4.26');
  await approver.keyboard.press('Enter');
  await approver.getByText('Geduldet bis 30.04.2026 von Freigeber: Umbau im April').waitFor();
  await expectSoundPage(approver);

  const planner = await signIn(browser, bebu, 'planner');
  await planner.goto('/findings?book=MBAI&check=plant-differs');
  await planner.getByRole('button', { name: 'Eintrag aus dem Anlagenbestand übernehmen' }).click();
  await planner.waitForURL(/\/changes\//);
  const { body } = await bebu.as('planner').get(new URL(planner.url()).pathname);
  expect(body.content.platforms).toContainEqual({ place: 'MHFM', name: '2' });
});
