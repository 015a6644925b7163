import { readFileSync } from 'node:fs';
import { startBebu } from '../support/bebu';
import { expectSoundPage, launchBrowser, signIn } from '../support/browser';
import { wilsenroth } from '../support/dossiers';
import { importInto } from '../support/imports';
import { describeWithOpenData, openData, TALBAHN } from '../support/tables';

let bebu, browser, planner;

beforeAll(async () => {
  [bebu, browser] = await Promise.all([startBebu({ dossiers: [wilsenroth()] }), launchBrowser()]);
  planner = await signIn(browser, bebu, 'planner');
});
afterAll(async () => {
  await browser.close();
  await bebu.stop();
});

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const seen = (page, text) => page.getByText(text).first().waitFor();

async function upload(kind, name, content) {
  await planner.goto('/imports');
  await planner.getByRole('radio', { name: kind, exact: true }).check();
  await planner
    .getByLabel('Datei', { exact: true })
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) });
  await press(planner, 'Vorschau zeigen');
}

it('shows a planner the rejected rows, and stores the others once they say so', async () => {
  await upload('Betriebsstellen mit km', 'Süd.csv', `${TALBAHN.places}\n9901;viel;Irgendwo;Bf;QIRG`);
  await seen(planner, '„viel“ ist keine Kilometerangabe');
  expect(await planner.getByRole('definition').allInnerTexts()).toEqual(['11', '10', '0', '0', '0', '1']);
  await expectSoundPage(planner);
  expect(await bebu.query('SELECT key FROM register_entry')).toEqual([]);
  await planner.getByLabel('Abgewiesene Zeilen überspringen').check();
  await press(planner, 'Übernehmen');
  await seen(planner, 'Übersprungene Zeilen');
  await planner.goto('/imports');
  expect(await planner.getByRole('row', { name: /^Betriebsstellen mit km/ }).innerText()).toMatch(
    /10\s+02\.03\.2026 10:00 aus Süd\.csv/,
  );
  await expectSoundPage(planner);
});

it('says why a file is unusable', async () => {
  await upload('Bahnübergänge', 'orte.csv', TALBAHN.places);
  await seen(planner, 'gehört zu einer anderen Art von Tabelle');
});

it('asks which place a La means', async () => {
  await upload('La', 'la.csv', 'Betriebsstelle;km;Geschwindigkeit\n9901 a\nKreuzdorf - Mühlw.;8,0 - 8,2;30\n');
  await press(planner, 'Übernehmen');
  await planner.getByLabel('Mühlweiler Süd').check();
  await expectSoundPage(planner);
  await press(planner, 'Antworten übernehmen');
  await seen(planner, 'in die Entwürfe übernommen');
  expect(await bebu.query(`SELECT content->'between' AS ends FROM change WHERE subject = 'la'`)).toEqual([
    { ends: ['QK D', 'QMWS'] },
  ]);
});

describeWithOpenData('a real station', () => {
  it('gets its book from the register, and the approver releases it', async () => {
    const files = {
      places: 'betriebsstellen-2017.csv',
      lines: 'strecken-2017.csv',
      crossings: 'bahnuebergaenge-2017.csv',
    };
    for (const [kind, file] of Object.entries(files))
      await importInto(bebu, kind, readFileSync(openData(file)), { file });
    await planner.goto('/imports');
    await planner.getByRole('link', { name: 'Buch aus dem Register beginnen' }).click();
    await planner.getByRole('searchbox', { name: 'Name oder Ril-100-Kürzel' }).pressSequentially('bruckmuehl');
    await planner.getByRole('link', { name: 'Bruckmühl MBRM' }).click();
    await seen(planner, 'Strecke 5622');
    await expectSoundPage(planner);
    await press(planner, 'Entwurf anlegen');
    await seen(planner, 'Der Entwurf ist angelegt');
    await planner.getByRole('button', { name: /einreichen/i }).click();

    const approver = await signIn(browser, bebu, 'approver');
    await approver.goto(planner.url());
    await approver.getByRole('button', { name: /freigeben/i }).click();
    await seen(approver, 'Freigegeben');
    const { body } = await bebu.as('auditor').get('/books/MBRM').expect(200);
    expect(body.content.blockSections.map(({ between }) => between.join('-'))).toEqual(['MWM-MBRM', 'MBRM-MHEU']);
    expect(body.content.crossings).toContainEqual(expect.objectContaining({ km: '22,262', protection: 'barriers' }));
  });
});
