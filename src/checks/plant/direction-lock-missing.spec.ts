import { checking, holding } from '../../../test/support/checks';

const check = checking('direction-lock-missing');
const unlocked = (index, tracks) =>
  check((d) => {
    d.plants[0].blockSections[index].directionLock = false;
    d.lines[0].tracks = tracks;
  });

it('finds block signals on single track without it', () => {
  expect(unlocked(1, 1).about).toEqual([holding('section:FWTH-FWBG')]);
});

it('accepts a section without block signals, and double track', () => {
  expect(unlocked(0, 1)).toMatchObject({ found: [], lacks: [] });
  expect(unlocked(1, 2)).toMatchObject({ found: [], lacks: [] });
});

it('does not guess at the tracks', () => {
  expect(unlocked(1, undefined)).toMatchObject({ found: [], lacks: { length: 1 } });
});
