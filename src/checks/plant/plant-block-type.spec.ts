import { checking, holding } from '../../../test/support/checks';

const check = checking('plant-block-type');

it('finds and mends a section that was rebuilt', () => {
  const { about, afterMend } = check((d) => (d.plants[0].blockSections[0].blockType = 'selbstblock'));
  expect(about).toEqual([holding('book:FWTH', 'section:FNIZ-FWTH')]);
  expect(afterMend()).toEqual([]);
});

it('accepts a plant that names the ends the other way round', () => {
  expect(check((d) => d.plants[0].blockSections[0].between.reverse())).toMatchObject({ found: [], lacks: [] });
});

it('does not pass a book without a plant', () => {
  expect(check((d) => delete d.plants)).toMatchObject({
    found: [],
    lacks: [expect.stringContaining('Anlagenbestand')],
  });
});
