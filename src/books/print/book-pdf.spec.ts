import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';
import { networkOf, wilsenroth } from '../../../test/support/dossiers';
import { pdfLayout } from '../../../test/support/pdf-layout';
import { renderBookPdf } from './book-pdf';

const SENTENCE =
  'Der Fahrdienstleiter stellt die Fahrstraße erst ein, wenn der Tf den Halt seines Zuges gemeldet hat. ';
const MODULES = ['915', '482', '408', '123', '301', '436'];

function printOf(change, more = {}) {
  const network = networkOf(wilsenroth(({ books }) => change?.(books[0])));
  return { book: network.content('book', 'FWTH'), edition: 1, network, ...more };
}
const read = async (print) => pdfLayout(await renderBookPdf(print));
const textsOf = (page) => page.lines.map(({ text }) => text);

function png(side, spoil = (pixels) => pixels) {
  const chunk = (type, data) => {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from([0, 0, 0, side, 0, 0, 0, side, 8, 6, 0, 0, 0])),
    chunk('IDAT', deflateSync(spoil(Buffer.alloc(side * (side * 4 + 1), 1)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

describe('a book with 300 rules and 120 signals', () => {
  const rules = Array.from({ length: 300 }, (_, at) => ({
    key: `${MODULES[at % 6]}.0${999 - at}`,
    title: `Regel Nummer ${at}`,
    text: `${SENTENCE.repeat(1 + (at % 7))}\n\na) ${SENTENCE}\nb) Ende von ${at}.`,
  }));
  const signals = Array.from({ length: 120 }, (_, at) => ({ name: `S ${at}`, kind: 'Sperrsig', place: 'FWTH' }));
  let pdf;
  beforeAll(async () => {
    pdf = await read(printOf((book) => Object.assign(book, { rules, signals }), { edition: 7 }));
  });

  it('gives each rule its true page in the contents and the bookmarks', () => {
    const lines = pdf.pages.flatMap(textsOf);
    for (const { key, title } of rules) {
      const heading = `${key} – ${title}`;
      const page = pdf.pages.findIndex((one) => textsOf(one).includes(heading)) + 1;
      expect(page).toBeGreaterThan(10);
      expect(lines.filter((line) => line.startsWith(`${heading} `))).toEqual([`${heading} ${page}`]);
      expect(pdf.bookmarks.find((bookmark) => bookmark.title === heading).page).toBe(page);
    }
  });

  it('names the book, the edition and the page on every page', () => {
    const footer = 'Betriebsstellenbuch Wilsenroth · Ausgabe 7 · gültig ab 14.12.2025';
    expect(pdf.pages.map((page) => textsOf(page).at(-1))).toEqual(
      pdf.pages.map((_, at) => `${footer} Seite ${at + 1} von ${pdf.pages.length}`),
    );
  });

  it('orders the rules by module as Ril 412.0110A01 does, and other modules last', () => {
    const modules = pdf.bookmarks.flatMap(({ title }) => /^Zu Richtlinie (.+)/.exec(title)?.[1] ?? []);
    expect(modules).toEqual(['408', '301', '436', '482', '915', '123']);
    const keys = pdf.bookmarks.map(({ title }) => title).filter((title) => title.startsWith('408.'));
    expect(keys).toEqual(keys.toSorted());
  });

  it('repeats the head of the signal table, and leaves no heading at the foot of a page', () => {
    const pages = pdf.pages.map(textsOf).filter((lines) => lines.some((line) => line.includes('Sperrsig')));
    expect(pages.length).toBeGreaterThan(2);
    for (const lines of pages) expect(lines).toContain('Bezeichnung Verwendung In oder zwischen');
    expect(pdf.pages.map((page) => textsOf(page).at(-2)).filter((line) => /Regel Nummer \d+$/.test(line))).toEqual([]);
  });
});

it('prints the front pages and the rule made from the radio gaps', async () => {
  const { text, barred } = await read(
    printOf(undefined, {
      reviews: [{ on: '2026-04-20', by: 'Aufsteller' }],
      updates: [{ edition: 2, validFrom: '2026-03-01', on: '2026-02-20', by: 'Aufsteller' }],
    }),
  );
  expect(text).toContain('Übungsumgebung Betriebsstellenbuch für Wilsenroth');
  expect(text).toContain('1 (Ausgabe 2) 01.03.2026 20.02.2026 Aufsteller 20.04.2026 Aufsteller');
  expect(text).toContain('ausgelegt ist – Fdl Wilsenroth');
  expect(text).toMatch(
    /408.0581 – Nothaltauftrag zweimal geben Auf .* Strecke 3730 zwischen Niederzeuzheim und Wilsenroth/,
  );
  expect(text).not.toContain('ENTWURF');
  expect(barred).toEqual([]);
});

it('has no rule to 408.0581 without radio gaps, and marks every page of a draft', async () => {
  const { text, pages } = await read(printOf((book) => delete book.radioGaps, { edition: 'draft' }));
  expect(text).not.toContain('408.0581');
  expect(pages.every((page) => textsOf(page).some((line) => line.startsWith('ENTWURF')))).toBe(true);
});

it('sets the bar beside the changed line and the changed row alone', async () => {
  const withText = (word) => (book) => (book.rules[0].text = `${SENTENCE.repeat(3)}${word} ${SENTENCE.repeat(3)}`);
  const previous = printOf(withText('Früher.')).book;
  const change = (book) => {
    withText('Heute.')(book);
    book.platforms[0].length = 140;
  };
  const { barred } = await read(printOf(change, { previous, edition: 2 }));
  expect(barred).toEqual(['Wilsenroth 1 140', expect.stringContaining('Heute.')]);
});

it('draws pictures, attaches other files, says which are missing, and gives the same bytes again', async () => {
  const files = {
    'plan.png': png(40),
    'anweisung.pdf': Buffer.from('%PDF-1.4'),
    'defekt.png': png(4, (p) => p.fill(9)),
  };
  const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');
  const annexes = Object.entries({ ...files, 'fehlt.pdf': 'x' }).map(([name, bytes], at) => ({
    number: at + 1,
    attachment: { name, sha256: digest(bytes) },
  }));
  const attachments = new Map(Object.values(files).map((bytes) => [digest(bytes), bytes]));
  const print = printOf((book) => (book.annexes = annexes), { attachments });
  const bytes = await renderBookPdf(print);
  const pdf = pdfLayout(bytes);
  expect(pdf.pages.slice(-4).map(({ pictures }) => pictures)).toEqual([1, 0, 0, 0]);
  expect(pdf.files).toEqual([
    { name: 'anweisung.pdf', text: '%PDF-1.4' },
    expect.objectContaining({ name: 'defekt.png' }),
  ]);
  expect(pdf.text).toContain('„anweisung.pdf“ ist diesem PDF als Dateianhang beigefügt');
  expect(pdf.text).toContain('„fehlt.pdf“. Sie ist in Bebu nicht hinterlegt');
  expect((await renderBookPdf(print)).equals(bytes)).toBe(true);
});

it('loses nothing of a word wider than the page, or of a row taller than it', async () => {
  const { text } = await read(
    printOf((book) => {
      book.rules[0].text = `${'Q'.repeat(400)} 🚂`;
      book.signals[0].equipment = Array.from({ length: 400 }, (_, at) => `magnet${at}x`);
    }),
  );
  expect(text.match(/Q/g)).toHaveLength(400);
  expect(text).toContain('[U+1F682]');
  expect(text.match(/magnet\d+x/g)).toHaveLength(400);
});
