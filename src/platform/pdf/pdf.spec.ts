import { pdfText } from '../../../test/support/pdf';
import { printable, unprintable } from './fonts';
import { renderPdf } from './pdf';

const print = (text) => renderPdf({ title: 'Probe', createdAt: new Date(0) }, (pdf) => pdf.text(text));

it('gives the same bytes for the same content, whatever was printed in between', async () => {
  const first = await print('Bahnübergang');
  await print('Größe ÄÖÜ fi');
  expect((await print('Bahnübergang')).equals(first)).toBe(true);
});

it('spells out a character that the font lacks', () => {
  expect(unprintable('Łódź – 🚂')).toEqual(['🚂']);
  expect(printable('Łódź – 🚂')).toBe('Łódź – [U+1F682]');
});

it('keeps text searchable whose letters were first printed as parts of others', async () => {
  await print('ŷ ŵ');
  expect(pdfText(await print('y w Auflösung'))).toBe('y w Auflösung');
});
