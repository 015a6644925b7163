import { progressBar } from './progress-bar';

function drawnOn(isTTY) {
  const written = [];
  const bar = progressBar({ isTTY, write: (text) => written.push(text) > 0 });
  for (const share of [0.5, 0.501, 1]) bar.show('Reading', share);
  bar.clear();
  return written;
}

it('redraws one line of a terminal when it changes, and leaves it empty', () => {
  expect(drawnOn(true)).toEqual([
    expect.stringMatching(/^\rReading +█{15}░{15} 50%/),
    expect.stringContaining('100%'),
    '\r\x1b[K',
  ]);
});

it('writes nothing into a log', () => expect(drawnOn(false)).toEqual([]));
