import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database';
import { Field } from '../../platform/http/request-fields';
import { ListQuery } from '../../platform/http/listing';
import { parseDeskCode, parseTrainNumber } from '../../values/codes';
import { addDays, type Day, instantOf, parseDay } from '../../values/day';
import { parseFlag, parseText } from '../../values/text';
import type { Override, Verdict } from '../guards/verdict';
import type { TransmissionState } from '../records/transitions';
import type { Method } from '../records/transmission.entity';

/** `fwth-7` is FWTH-007. */
const parseCitation = (input: string): string =>
  parseText(input, 40)
    .toUpperCase()
    .replace(/ ?[-–] ?/g, '-')
    .replace(/^([^-]+-)(\d{1,2})(?=-|$)/, (_, desk: string, number: string) => desk + number.padStart(3, '0'));

export class RegisterQuery extends ListQuery {
  @Field(parseTrainNumber, { optional: true }) train?: string;
  /** A code, or a whole Kennung. */
  @Field(parseCitation, { optional: true }) code?: string;
  /** The owner, or the desk that gave it. */
  @Field(parseDeskCode, { optional: true }) workplace?: string;
  @Field(parseDay, { optional: true }) day?: Day;
  /** With `day`, the last day of a span. */
  @Field(parseDay, { optional: true }) until?: Day;
  @Field(parseFlag, { optional: true }) overridden?: boolean;
}

/** One transmission, or an order that no train has had. */
export interface RegisterRow {
  orderId: string;
  code: string;
  owner: string;
  standing: boolean;
  form: string;
  numbers: string[];
  sentences: string[];
  at: Date;
  login: string;
  verdict: Verdict;
  override: Override | null;
  id: string | null;
  identifier: string | null;
  workplace: string | null;
  workplaceName: string | null;
  train: string | null;
  location: string | null;
  method: Method | null;
  state: TransmissionState | null;
  dispatcher: string | null;
  driver: string | null;
  validAt: Date | null;
  closedAt: Date | null;
  withdrawnBy: string | null;
}

const COLUMNS = `
  o.id AS "orderId", o.code, o.workplace AS owner, o.standing, o.wording->'form'->>'title' AS form,
  jsonb_path_query_array(o.wording, '$.instructions[*].number') AS numbers,
  jsonb_path_query_array(o.wording, '$.instructions[*].sentence') AS sentences,
  page.at, coalesce(t.prepared_by, o.issued_by) AS login,
  coalesce(t.verdict, o.verdict) AS verdict, coalesce(t.override, o.override) AS override,
  t.id, t.identifier, t.workplace, t.workplace_name AS "workplaceName", t.train, t.location, t.method, t.state,
  t.dispatcher, t.driver, t.valid_at AS "validAt", t.closed_at AS "closedAt", t.withdrawn_by AS "withdrawnBy"`;

// Two branches, each cut short by its own index on the time, so that the newest page is quick in a large store.
const ROWS = `
  WITH page AS (
    (SELECT t.prepared_at AS at, o.serial, t.serial AS given FROM transmission t JOIN written_order o ON o.id = t.order_id
     WHERE ($1::text IS NULL OR t.train = $1) AND ($2::text IS NULL OR o.code = $2 AND ($3::text IS NULL OR t.train = $3))
       AND ($4::text IS NULL OR $4 IN (t.workplace, t.owner)) AND t.prepared_at >= $5 AND t.prepared_at < $6
       AND (NOT $7 OR t.override IS NOT NULL OR o.override IS NOT NULL)
     ORDER BY 1 DESC, 2 DESC, 3 DESC LIMIT $8::integer + $9::integer)
    UNION ALL
    (SELECT o.issued_at, o.serial, NULL FROM written_order o
     WHERE $1 IS NULL AND $3 IS NULL AND ($2 IS NULL OR o.code = $2) AND ($4 IS NULL OR o.workplace = $4)
       AND o.issued_at >= $5 AND o.issued_at < $6 AND (NOT $7 OR o.override IS NOT NULL)
       AND NOT EXISTS (SELECT FROM transmission WHERE order_id = o.id AND prepared_at < $6)
     ORDER BY 1 DESC, 2 DESC LIMIT $8 + $9)
    ORDER BY 1 DESC, 2 DESC, 3 DESC LIMIT $8 OFFSET $9
  )
  SELECT ${COLUMNS} FROM page JOIN written_order o USING (serial) LEFT JOIN transmission t ON t.serial = page.given
  ORDER BY page.at DESC, page.serial DESC, page.given DESC`;

const MAX_OFFSET = 1_000_000;

@Injectable()
export class Register {
  constructor(private readonly db: Database) {}

  /** Newest first. */
  rows({ train, code, workplace, day, until = day, overridden, cursor = 0 }: RegisterQuery, take: number) {
    const [, bareCode = code, citedTrain] = /^(.+-\d+)-(\d+)$/.exec(code ?? '') ?? [];
    const span = [day ? instantOf(day) : '-infinity', until ? instantOf(addDays(until, 1)) : 'infinity'];
    const filters = [train, bareCode, citedTrain, workplace, ...span, overridden ?? false];
    return this.db.query<RegisterRow>(ROWS, [...filters, take, Math.min(cursor, MAX_OFFSET)]);
  }
}
