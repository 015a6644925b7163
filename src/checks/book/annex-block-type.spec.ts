import { checking, holding } from '../../../test/support/checks';

const check = checking('annex-block-type');
const annex = (change) =>
  check((d) => {
    d.books[0].annexes = [
      { number: 3, topic: 'interlocking', blockSections: structuredClone(d.books[0].blockSections) },
    ];
    change(d.books[0].annexes[0]);
  });

it.each([
  ['omits', (own) => own.blockSections.pop()],
  ['gives another type to', (own) => (own.blockSections[1].blockType = 'selbstblock')],
])('finds and mends an annex that %s a section', (_, change) => {
  const { about, afterMend } = annex(change);
  expect(about).toEqual([holding('annex:3', 'section:FWTH-FWBG')]);
  expect(afterMend()).toEqual([]);
});

it('accepts ends in the other order', () => {
  expect(annex((own) => own.blockSections[0].between.reverse())).toMatchObject({ found: [], lacks: [] });
});

it('does not judge an annex without sections, or on another topic', () => {
  expect(annex((own) => delete own.blockSections)).toMatchObject({ found: [], lacks: { length: 1 } });
  expect(annex((own) => (own.topic = 'level-crossings'))).toMatchObject({ found: [], lacks: { length: 1 } });
});
