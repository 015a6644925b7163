import { ValueError } from '../../values/phrase';

// A backup is a gzip stream of frames, each its length in decimal, a line end, and that many bytes.

export const damaged = (cause: string): ValueError =>
  new ValueError({ en: `This is not a whole Bebu backup: ${cause}.`, de: 'Das ist keine vollständige Sicherung.' });

export function frame(payload: Buffer | string): Buffer {
  const bytes = Buffer.from(payload);
  return Buffer.concat([Buffer.from(`${bytes.length}\n`), bytes]);
}

const MAX_FRAME = 1 << 28;

export async function* framesOf(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  let [parts, held, wanted] = [[] as Buffer[], 0, 1];
  for await (const chunk of source) {
    parts.push(chunk);
    held += chunk.length;
    if (held < wanted) continue;
    let rest = Buffer.concat(parts);
    for (;;) {
      const [head = '', digits = '', lineEnd] = /^(\d{0,9})(\n)?/.exec(rest.toString('latin1', 0, 10)) ?? [];
      const isHeadCut = !lineEnd && head.length === rest.length;
      if (!isHeadCut && (!lineEnd || digits === '' || Number(digits) > MAX_FRAME))
        throw damaged('its content is not ours');
      wanted = isHeadCut ? rest.length + 1 : head.length + Number(digits);
      if (rest.length < wanted) break;
      yield rest.subarray(head.length, wanted);
      rest = rest.subarray(wanted);
    }
    [parts, held] = [[rest], rest.length];
  }
  if (held > 0) throw damaged('it ends too early');
}
