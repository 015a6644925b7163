import { networkOf, wilsenroth } from '../../../test/support/dossiers';
import { layoutOn } from './book-layout';
import { composeBook } from './compose-book';
import { marginBars } from './margin-bars';

const network = networkOf(wilsenroth());
const rules = [
  { key: '408.0211', title: 'Eins', text: 'Erst melden, dann prüfen, dann fahren.\n\nDas gilt immer.' },
  { key: '408.0212', title: 'Zwei', text: 'Das gilt immer.' },
  { key: '408.0213', title: 'Drei', text: 'Das gilt immer.' },
];

/** The marked words of each marked passage, or a row's first cell. */
function marked(change) {
  const before = { ...network.content('book', 'FWTH'), rules };
  const now = structuredClone(before);
  change(now);
  const [old, current] = [before, now].map((book) => composeBook(book, network, layoutOn(network.day)));
  return [...marginBars(old, current)].map(
    ([passage, spans]) => passage.cells?.[0] ?? spans.map(({ from, to }) => passage.text.slice(from, to)).join(' '),
  );
}

it.each([
  ['nothing for a new first day', (book) => (book.validFrom = '2026-06-14'), []],
  ['nothing for rules stored in another order', (book) => book.rules.reverse(), []],
  ['a replaced word', (book) => (book.rules[1].text = 'Das gilt nie.'), ['nie.']],
  [
    'the word before dropped words',
    (book) => (book.rules[0].text = rules[0].text.replace('prüfen, dann ', '')),
    ['dann'],
  ],
  ['the line before a dropped paragraph', (book) => (book.rules[0].text = rules[0].text.split('\n')[0]), ['fahren.']],
  ['the line before a dropped rule', (book) => book.rules.shift(), ['408']],
  ['the row before a dropped row', (book) => book.signals.splice(2, 1), ['N 1']],
  ['the heading before a dropped first row', (book) => book.signals.shift(), ['Signale']],
  ['only the row that brings a new column', (book) => (book.signals[3].equipment = ['pzb-500']), ['F']],
  [
    'a new rule and not its like',
    (book) => book.rules.push({ ...rules[1], key: '408.0212 1' }),
    ['408.0212 1 – Zwei', 'Das gilt immer.'],
  ],
])('marks %s', (_, change, expected) => {
  expect(marked(change)).toEqual(expected);
});
