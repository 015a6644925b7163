import { entryDigest } from '../../journal/journal';
import type { JournalEntry } from '../../journal/journal-entry.entity';
import type { Database } from '../../platform/database';
import { sha256 } from '../../platform/digest';
import { rowsOf } from './rows';

/** The last entry of a stream. Its hash stands for all before it. */
export type Head = Pick<JournalEntry, 'stream' | 'position' | 'hash'>;

export const formatHead = ({ stream, position, hash }: Head): string => `head ${position} ${hash} ${stream}`;

/** Finds the heads in what `verify` printed, whatever stands around them. */
export const parseHeads = (text: string): Head[] =>
  [...text.matchAll(/^head (\d{1,9}) ([0-9a-f]{64}) (.+?)\s*$/gm)].map(([, position, hash = '', stream = '']) => ({
    stream,
    position: Number(position),
    hash,
  }));

const missing = (stream: string, from: number, to: number): string =>
  `journal ${stream} ${from === to ? `entry ${from} is` : `entries ${from} to ${to} are`} missing`;

/** Says what is wrong with the chains, and fills `heads` with the end of each. */
export async function* chainDamage(db: Database, heads: Map<string, Head>): AsyncGenerator<string> {
  for await (const entry of rowsOf<JournalEntry>(db, 'SELECT * FROM journal_entry ORDER BY stream, position')) {
    const { stream, position, hash } = entry;
    const before = heads.get(stream) ?? { position: 0, hash: '' };
    if (position !== before.position + 1) {
      yield missing(stream, before.position + 1, position - 1);
    } else if (hash !== sha256(before.hash + entryDigest(entry))) {
      yield `journal ${stream} entry ${position} (${entry.action}) has been altered`;
    }
    heads.set(stream, { stream, position, hash });
  }
  const noted = await db.query<Head>('SELECT * FROM journal_head');
  yield* headDamage(db, noted, heads);
  const positions = new Map(noted.map(({ stream, position }) => [stream, position]));
  for (const { stream, position } of heads.values()) {
    if (position > (positions.get(stream) ?? 0)) yield `journal ${stream} entry ${position} was not written by Bebu`;
  }
}

/** Each earlier head must still stand in its chain. */
export async function* headDamage(
  db: Database,
  earlier: readonly Head[],
  heads: Map<string, Head>,
): AsyncGenerator<string> {
  const lost = await db.query<Head>(
    `SELECT * FROM jsonb_to_recordset($1) AS head (stream text, position integer, hash text) WHERE NOT EXISTS (
       SELECT FROM journal_entry entry WHERE (entry.stream, entry.position, entry.hash) = (head.stream, head.position, head.hash))`,
    [JSON.stringify(earlier)],
  );
  for (const { stream, position } of lost) {
    const reached = heads.get(stream)?.position ?? 0;
    yield reached < position
      ? `${missing(stream, reached + 1, position)}: it has been cut short`
      : `journal ${stream} entry ${position} is not the one that stood there`;
  }
}
