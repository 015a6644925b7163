import { SAMPLE_FIELDS, sampleTransmission, wordingOn } from '../../../test/support/order-samples';
import { pdfPages, pdfText } from '../../../test/support/pdf';
import { allForms, formById } from '../../rulebook/forms/forms';
import { renderBlankFormPdf } from './blank-form-pdf';
import { renderOrderPdf } from './order-pdf';
import { PAGE, Pen } from './pen';

const crossing = ['8', { from: 'FRST', to: 'FHOI', crossings: ['33,5'] }];
const pass = ['1', { signal: { kind: 'Zbk', name: '11' } }];
const print = (wording, change = {}) => renderOrderPdf(wording, sampleTransmission(change));
const unspaced = (text) => text.replace(/\s/g, '');

afterEach(() => jest.restoreAllMocks());

it.each(allForms())('prints every Befehl of $id with all its words and entries', async (form) => {
  const year = form.id.slice(-4);
  const wording = wordingOn(year, ...SAMPLE_FIELDS[year]);
  const text = unspaced(pdfText(await print(wording)));
  for (const { clauses } of wording.instructions) {
    for (const { runs } of clauses) expect(text).toContain(unspaced(runs.map((run) => run.text ?? '').join('')));
  }
  expect(text).toContain(unspaced('nicht der gedruckte Vordruck der DB'));
});

it('puts the head on the first sheet, the foot on the last and the count on each', async () => {
  const [first, last, ...more] = pdfPages(await print(wordingOn(2025, crossing, pass)));
  expect(more).toEqual([]);
  expect(first).toMatch(/28790[^]*Asig P 1, Gleis 1[^]*1 von 2[^]*33,500/);
  expect(first).not.toMatch(/FWL-001|02\.03\.2026/);
  expect(last).toMatch(/2 von 2[^]*Sbk 11[^]*02\.03\.2026[^]*15:05[^]*FWL-001-28790/);
  expect(last).not.toMatch(/Gleis 1|Zbk|gültig/i);
});

it('puts the code on each sheet of the form of 2012', async () => {
  const pages = pdfPages(await print(wordingOn(2012, crossing, ['2', pass[1]]), { identifier: 'FWL-001' }));
  expect(pages).toEqual([1, 2].map(() => expect.stringMatching(/gez\. Tf Regionalbahn[^]*FWL-001/)));
});

it.each([
  [2025, { state: 'prepared' }, /Vorbereitet – noch nicht gültig.*ENTWURF/],
  [2025, { state: 'aborted' }, /Abgebrochen – nicht gültig.*UNGÜLTIG/],
  [2025, { state: 'done' }, /Erledigt Dieser Befehl gilt nicht mehr/],
  [2025, { state: 'withdrawn', withdrawnBy: 'FWL-002-28790' }, /Widerrufen mit Befehl FWL-002-28790.*UNGÜLTIG/],
  [2012, { state: 'withdrawn', withdrawnBy: 'FWL-002' }, /Zurückgezogen mit Befehl FWL-002/],
  [2025, { method: 'handed-over', isCopy: true }, /Kopie.*Tf Regionalbahn Unterschrift _/],
  [
    2025,
    { method: 'dictated-via-staff', staff: 'Posten 12' },
    /Fdl Frühdienst an Posten 12 gez\. Fdl Frühdienst i\. A\./,
  ],
  [2025, { method: 'digital' }, /digitalen Befehls.*8\.43 Zugmeldestelle/],
])('marks a sheet of %s that is %j', async (form, change, mark) => {
  expect(pdfText(await print(wordingOn(form, crossing), change))).toMatch(mark);
});

it('keeps the longest input within the margins, and loses none of it', async () => {
  const words = Array.from({ length: 400 }, (_, index) => `Wort${index}`);
  const wording = wordingOn(2025, [
    '5',
    { place: 'W'.repeat(60), speed: 5, text: `${words.join(' ')}\n\n${'Щ'.repeat(800)}` },
  ]);
  const write = jest.spyOn(Pen.prototype, 'write');
  const identifier = 'WWWWWWWWWWWW-001-999999';
  const pages = pdfPages(await print(wording, { location: 'W'.repeat(120), driver: 'Tf 🚂 '.repeat(20), identifier }));

  const text = pages.join(' ');
  expect(text.match(/Wort\d+/g)).toEqual(words);
  expect(text.match(/Щ/g)).toHaveLength(800);
  expect(text.match(/\[U\+1F682]/g)).toHaveLength(20);
  expect(pages.map((page) => page.includes(identifier))).toEqual([false, true]);
  for (const [index, [line, x, baseline, style]] of write.mock.calls.entries()) {
    expect(x + write.mock.contexts[index].width(line, style)).toBeLessThan(PAGE.left + PAGE.width + 0.5);
    expect(baseline).toBeLessThan(PAGE.bottom + 11);
  }
});

it('prints the same bytes from the stored wording, whatever was printed in between', async () => {
  const wording = wordingOn(2025, pass, crossing);
  const first = await print(wording);
  await print(wordingOn(2012, ['11', { text: 'Größe fi' }]));
  expect((await print(JSON.parse(JSON.stringify(wording)))).equals(first)).toBe(true);
});

it('prints the empty form with one page for each side', async () => {
  expect(pdfPages(await renderBlankFormPdf(formById('ril408-2025')))).toEqual([
    expect.stringMatching(/^Befehle 1-9[^]*9\.75/),
    expect.stringMatching(/^Befehle 21-95[^]*95\.96 Freitext/),
  ]);
});
