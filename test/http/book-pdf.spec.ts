import { Attachments } from '../../src/change-control/editions/attachments';
import { approved, startBebu } from '../support/bebu';
import { badAibling } from '../support/dossiers';
import { pdfLayout } from '../support/pdf-layout';

let bebu;
beforeAll(async () => (bebu = await startBebu({ dossiers: [badAibling()] })));
afterAll(() => bebu.stop());

const mended = (more = {}) => ({
  ...badAibling(({ books }) => (books[0].blockSections[2].blockType = 'zb65-ohne-streckengruppe')).books[0],
  ...more,
});
const MENDED_ROW = expect.stringContaining('Bad Aibling – Kolbermoor Zb 65 ohne Streckengruppe');
const bytesAt = async (at) =>
  (await bebu.as('dispatcher').get(`/books/MBAI/pdf?at=${at}`).expect(200).expect('Content-Type', 'application/pdf'))
    .body;

it('has the bar and the row of the update from its first day, and the day before is as it was', async () => {
  const before = await bytesAt('2026-03-09');
  await approved(bebu, { subject: 'book', baseEdition: 1, validFrom: '2026-03-10', content: mended() });
  expect((await bytesAt('2026-03-09')).equals(before)).toBe(true);
  const { barred, text } = pdfLayout(await bytesAt('2026-03-10'));
  expect(barred).toEqual([MENDED_ROW]);
  expect(text).toContain('1 (Ausgabe 2) 10.03.2026 02.03.2026 Aufsteller');
});

it('keeps the bars of an edition that a second one replaces on its first day', async () => {
  await approved(bebu, {
    subject: 'book',
    baseEdition: 2,
    validFrom: '2026-03-10',
    content: mended({ issuer: 'Netz' }),
  });
  expect(pdfLayout(await bytesAt('2026-03-10')).barred).toEqual(['Netz', MENDED_ROW]);
});

it('prints a draft against its base, with the file of its new annex', async () => {
  const attachment = { name: 'Plan.pdf', sha256: await bebu.get(Attachments).keep(Buffer.from('%PDF-1.7')) };
  const content = mended({ issuer: 'Netz' });
  content.annexes[1].attachment = attachment;
  const change = { subject: 'book', baseEdition: 3, validFrom: '2026-04-01', reason: 'Plan', content };
  const { id } = (await bebu.as('planner').post('/changes', change).expect(201)).body;
  const pdf = pdfLayout((await (await bebu.pagesAs('approver')).get(`/changes/${id}/pdf`).expect(200)).body);
  expect(pdf.text).toContain('Entwurf · gültig ab 01.04.2026');
  expect(pdf.barred[0]).toContain('„Plan.pdf“');
  expect(pdf.files).toEqual([{ name: 'Plan.pdf', text: '%PDF-1.7' }]);
  await bebu.as('dispatcher').get(`/changes/${id}/pdf`).expect(403);
});

it.each([
  ['MBAI/pdf?at=2015-12-12', 404],
  ['NONE/pdf', 404],
  ['MBAI/pdf?at=morgen', 422],
])('refuses /books/%s', (path, status) => bebu.as('auditor').get(`/books/${path}`).expect(status));
