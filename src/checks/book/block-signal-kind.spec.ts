import { checking, holding } from '../../../test/support/checks';

const check = checking('block-signal-kind');
const under = (blockType, change) =>
  check((d) => {
    d.books[0].blockSections[1].blockType = blockType;
    change?.(d.books[0].signals.slice(4));
  });

it('finds each Zbk under Selbstblock and quotes both entries', () => {
  const { found, about } = under('selbstblock');
  expect(about).toEqual([holding('book:FWTH', 'section:FWTH-FWBG', 'signal:11'), holding('signal:12')]);
  expect(found[0].evidence).toMatchObject([
    { field: 'signals[4].kind', quote: expect.stringContaining('Zbk 11') },
    { field: 'blockSections[1].blockType', quote: expect.stringContaining('Selbstblock') },
  ]);
});

it("mends the section with the plant's type", () => expect(under('selbstblock').afterMend()).toEqual([]));

it.each([
  ['Zbk', 'zb65-ohne-streckengruppe', 0],
  ['Zbk', 'automatischer-streckenblock', 2],
  ['Sbk', 'zentralblock', 0],
  ['Sbk', 'selbstblock', 0],
  ['Sbk', 'relaisblock', 2],
  ['Bksig', 'relaisblock', 0],
])('judges %s under %s', (kind, type, count) => {
  expect(under(type, (signals) => signals.forEach((signal) => (signal.kind = kind))).found).toHaveLength(count);
});

it('places a signal by its km', () => {
  expect(under('selbstblock', (signals) => signals.forEach((signal) => delete signal.between)).found).toHaveLength(2);
});

it('does not judge a section without a type', () => {
  expect(under(undefined)).toMatchObject({ found: [], lacks: [expect.stringContaining('Blockbauform')] });
});
