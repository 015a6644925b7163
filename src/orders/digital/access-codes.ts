import { randomInt } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Actor, dispatchesAt } from '../../access/actor';
import { Database } from '../../platform/database';

/** Digits alone, because the code may have to be spoken. */
export const CODE_DIGITS = 8;

/**
 * The access codes of digital transmissions. A dispatcher must be able to read one out again, so it is kept as it is,
 * but apart from the order and the journal, and only while its transmission is open.
 */
@Injectable()
export class AccessCodes {
  constructor(private readonly db: Database) {}

  async create({ id, train }: { id: string; train: string }): Promise<void> {
    const code = String(randomInt(10 ** CODE_DIGITS)).padStart(CODE_DIGITS, '0');
    await this.db.query('INSERT INTO access_code (transmission_id, train, code) VALUES ($1, $2, $3)', [
      id,
      train,
      code,
    ]);
  }

  async forget(id: string): Promise<void> {
    await this.db.query('DELETE FROM access_code WHERE transmission_id = $1', [id]);
  }

  /** The id of the transmission that they open. */
  async opening(train: string, typed: string): Promise<string | undefined> {
    const sql = 'SELECT transmission_id AS id FROM access_code WHERE train = $1 AND code = $2';
    return (await this.db.query<{ id: string }>(sql, [train, typed.replace(/[\s-]/g, '')]))[0]?.id;
  }

  /** Only the desk that gives it sees its code. */
  async shownTo(by: Actor, { id, method, workplace }: Record<'id' | 'method' | 'workplace', string>) {
    if (method !== 'digital' || !dispatchesAt(by, workplace)) return undefined;
    return (await this.db.query<{ code: string }>('SELECT code FROM access_code WHERE transmission_id = $1', [id]))[0]
      ?.code;
  }
}
