import fc from 'fast-check';
import { frame, framesOf } from './frames';

async function read(bytes, size) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
  const frames = [];
  for await (const one of framesOf(chunks)) frames.push(one);
  return frames;
}

it('reads frames back however the stream is cut into chunks', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.uint8Array({ maxLength: 300 }).map((bytes) => Buffer.from(bytes))),
      fc.integer({ min: 1, max: 99 }),
      async (payloads, size) => {
        expect(await read(Buffer.concat(payloads.map(frame)), size)).toEqual(payloads);
      },
    ),
  ));

it.each(['5\nabc', 'format: bebu/1', '\n', '99999999999\n'])('refuses %j', (text) =>
  expect(read(Buffer.from(text), 4)).rejects.toThrow(/not a whole Bebu backup/),
);
