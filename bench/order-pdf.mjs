// One order's PDF from Bebu, against a warm Chromium printing the same sheet.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import Handlebars from 'handlebars';
import { chromium } from 'playwright-core';
import { built, inTurns } from './measure.mjs';

const { renderOrderPdf } = built('orders/print/order-pdf');

const sheetHtml = Handlebars.compile(`
  <table>
    <tr><td>A Zugnummer<br><b>{{train}}</b><td>C Standort des Zuges<br><b>{{location}}</b><td>D Standort des Anweisenden<br><b>{{issuerLocation}}</b>
    {{#each rows}}
      <tr><td colspan="3"><b>{{number}}</b> [{{#if ticked}}x{{/if}}] <b>{{title}}</b>
      {{#each clauses}}<p>{{number}} {{#each runs}}{{#if unused}}<s>{{text}}</s>{{else}}<span>{{text}}</span>{{/if}} {{/each}}{{/each}}
    {{/each}}
    <tr><td>V Name Triebfahrzeugführer<br><b>{{driver}}</b><td>W Name Anweisender<br><b>{{dispatcher}}</b><td>Z Eindeutige Kennung<br><b>{{identifier}}</b>
  </table>`);

function fontFace(weight, name) {
  const file = createRequire(import.meta.url).resolve(`@expo-google-fonts/noto-sans/${name}/NotoSans_${name}.ttf`);
  return `@font-face { font-family: Sheet; font-weight: ${weight}; src: url(data:font/ttf;base64,${readFileSync(file, 'base64')}) }`;
}

/** Median milliseconds of `[Bebu, Chromium]`. Chromium keeps its page and its fonts from sheet to sheet. */
export async function pdfTimes(wording) {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH ?? onPath.find(existsSync) });
  try {
    const page = await browser.newPage();
    const style =
      'body { font: 10pt Sheet } table { width: 100%; border-collapse: collapse } td { border: 1px solid; padding: 2mm }';
    await page.setContent(`<style>${fontFace(400, '400Regular')}${fontFace(700, '700Bold')}${style}</style><body>`);
    const rows = wording.sheets[0].rows.map((row) => ({
      ...row,
      clauses: wording.instructions[row.instruction]?.clauses,
    }));
    const given = (train) => ({
      ...{ identifier: `FWTH-001-${train}`, train: String(train), location: 'Asig N 1', issuerLocation: 'Wilsenroth' },
      ...{
        method: 'dictated',
        state: 'valid',
        dispatcher: 'Fdl',
        driver: 'Tf',
        datedAt: new Date(),
        createdAt: new Date(),
      },
    });
    const ours = (round) => renderOrderPdf(wording, given(47_000 + round));
    const theirs = async (round) => {
      await page.evaluate(
        (html) => (globalThis.document.body.innerHTML = html),
        sheetHtml({ ...given(47_000 + round), rows }),
      );
      await page.pdf({ format: 'A4' });
    };
    await inTurns(10, ours, theirs);
    await inTurns(300, ours);
    return await inTurns(61, ours, theirs);
  } finally {
    await browser.close();
  }
}
