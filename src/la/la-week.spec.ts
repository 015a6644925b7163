import { badAibling, networkOf } from '../../test/support/dossiers';
import { pdfPages } from '../../test/support/pdf';
import { renderLaPdf } from './la-pdf';
import { laWeek } from './la-week';

const network = networkOf(badAibling(), '2016-02-09');
const entries = network.all('la');
const entry = network.get('la', '5622/800');
const edition = (change) => ({ ...entry, firstDay: '2007-12-10', content: { ...entry.content, ...change } });
const rowsOf = (editions, day = '2016-02-09') => laWeek(editions, network, day).parts.flatMap(({ rows }) => rows);

it('lists each direction in the order of travel, as La Süd 5/2016 does', () => {
  const { name, parts } = laWeek(entries.toReversed(), network, '2016-02-09');
  expect(name).toBe('Woche 6/2016, 08.02.2016 bis 14.02.2016');
  expect(parts.map(({ heading, rows }) => [heading, rows.map(({ number }) => number).join(' ')])).toEqual([
    ['74 a Holzkirchen – Rosenheim (Strecke 5622)', '798 799 800 801 802 803 804'],
    ['74 b Rosenheim – Holzkirchen (Strecke 5622)', '805 806 807 808 809 810 811'],
  ]);
});

it('turns places and km to the direction of travel, however they were entered', () => {
  expect(rowsOf([edition({ direction: 'b', length: 100 })])).toMatchObject([
    { places: 'Bruckmühl – Feldkirchen-Westerham', km: '19,6 – 19,5\n100 m', what: '30' },
  ]);
});

it.each([
  ['a', '19,500', '19,600', 'Feldkirchen-Westerham – Bruckmühl'],
  ['b', '22,500', '22,100', 'Heufeld – Bruckmühl'],
  ['a', '27,700', '27,700', 'Bad Aibling'],
  ['a', '2,000', '2,100', 'vor Kreuzstraße'],
  ['b', '2,100', '2,000', 'hinter Kreuzstraße'],
])('finds the places of an entry %s that gives only km %s to %s', (direction, fromKm, toKm, places) => {
  expect(rowsOf([edition({ direction, fromKm, toKm, between: undefined })])).toMatchObject([{ places }]);
});

it('prints an entry up to the week of its last day in force', () => {
  const ended = [entry, edition({ validFrom: '2016-02-15', validTo: '2016-02-15' })];
  expect(rowsOf(ended, '2016-02-14')).toMatchObject([{ from: '10.12.2007', to: '15.02.2016' }]);
  expect(rowsOf(ended, '2016-02-15')).toEqual([]);
});

it('prints an entry that begins and ends within the week', () => {
  const short = { ...edition({ validFrom: '2016-02-11', validTo: '2016-02-12' }), firstDay: undefined };
  expect(rowsOf([short])).toMatchObject([{ from: '11.02.2016', to: '12.02.2016' }]);
});

it('keeps the first day through a new edition, and prints both speeds in the week of the change', () => {
  const editions = [entry, edition({ validFrom: '2016-02-11', speed: 50 })];
  expect(rowsOf(editions)).toMatchObject([
    { what: '30', from: '10.12.2007', to: '', appliesTo: 'Diese Fassung gilt bis 10.02.2016.' },
    { what: '50', from: '10.12.2007', to: '', appliesTo: 'Diese Fassung gilt ab 11.02.2016.' },
  ]);
  expect(rowsOf(editions, '2016-02-15')).toMatchObject([{ what: '50', from: '10.12.2007', appliesTo: '' }]);
});

it('names the direction and the columns on every page of a long La', async () => {
  const many = Array.from({ length: 60 }, (_, number) => ({ ...edition({ number }), key: `5622/${number}` }));
  const pages = pdfPages(await renderLaPdf(laWeek(many, network, '2016-02-09')));
  expect(pages.length).toBeGreaterThan(2);
  for (const page of pages) expect(page).toMatch(/74 [ab] .*\n1 2 3 4 5 6 7 8\nLfd/);
  expect(pages.join().match(/Sonstiger Grund/g)).toHaveLength(60);
  expect(pages.at(-1)).toContain('Keine Einträge.');
});
