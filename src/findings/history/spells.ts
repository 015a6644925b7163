import { Injectable } from '@nestjs/common';
import type { Finding, NotChecked, Report } from '../../checks/finding';
import { refOf } from '../../dossier/document';
import { Database } from '../../platform/database';
import type { Day } from '../../values/day';
import { groupBy, partsOf } from '../../values/lists';

const BATCH = 1000;

/** One unbroken time for which a finding has stood. */
export interface Spell {
  finding: Finding;
  beganOn: Day;
  /** The change that brought it about, where one did. */
  beganBy: string | null;
  endedOn: Day | null;
  endedBy: string | null;
}

/** What lists are filtered, counted and sorted by. */
export type Headline = Pick<Finding, 'id' | 'check' | 'severity' | 'books'> & { since?: Day };

/** The change that began or ended a finding, and the day on which it did. */
export type CauseOf = (finding: Finding) => { change: string; day: Day } | undefined;

const SPELL = `body AS finding, began_on AS "beganOn", began_by AS "beganBy", ended_on AS "endedOn", ended_by AS "endedBy"`;

/** The stored findings. They are derived from the documents, so they have no journal entries of their own. */
@Injectable()
export class Spells {
  constructor(private readonly db: Database) {}

  /** Makes the stored findings of these documents (as refs) those of the report. */
  async reconcile({ at, findings, notChecked }: Report, documents: string[], causeOf: CauseOf) {
    const ended = await this.db.query<{ id: number; body: Finding }>(
      `SELECT id, body FROM finding_spell WHERE ended_on IS NULL AND document = ANY ($1)
       AND NOT EXISTS (SELECT FROM unnest($2::text[]) standing WHERE standing = finding)`,
      [documents, findings.map(({ id }) => id)],
    );
    await this.db.query(
      `UPDATE finding_spell spell SET ended_on = greatest(ending.day, began_on), ended_by = ending.change
       FROM jsonb_to_recordset($1) AS ending (id bigint, day date, change uuid) WHERE spell.id = ending.id`,
      [JSON.stringify(ended.map(({ id, body }) => ({ id, day: at, ...causeOf(body) })))],
    );
    for (const batch of partsOf(findings, BATCH)) {
      const rows = batch.map((body) => ({
        body,
        books: body.books,
        document: refOf(body.document),
        day: at,
        ...causeOf(body),
      }));
      await this.db.query(
        `INSERT INTO finding_spell AS spell (finding, document, check_name, severity, books, body, began_on, began_by)
         SELECT body->>'id', document, body->>'check', body->>'severity', books, body, day, change
         FROM jsonb_to_recordset($1) AS (body jsonb, books text[], document text, day date, change uuid)
         ON CONFLICT (finding) WHERE ended_on IS NULL
         DO UPDATE SET severity = excluded.severity, books = excluded.books, body = excluded.body
         WHERE spell.body <> excluded.body`,
        [JSON.stringify(rows)],
      );
    }
    await this.replaceNotChecked(notChecked, documents);
  }

  headlines(): Promise<Headline[]> {
    return this.db.query(
      `SELECT finding AS id, check_name AS "check", severity, books, began_on AS since
       FROM finding_spell WHERE ended_on IS NULL ORDER BY finding_spell.id`,
    );
  }

  /** Every spell of these findings, oldest first. */
  of(ids: readonly string[]): Promise<Spell[]> {
    return this.db.query(`SELECT ${SPELL} FROM finding_spell WHERE finding = ANY ($1) ORDER BY id`, [ids]);
  }

  lastEnded(book: string | undefined, until: Day, limit: number): Promise<Spell[]> {
    return this.db.query(
      `SELECT ${SPELL} FROM finding_spell WHERE ended_on <= $2 AND ($1::text IS NULL OR $1 = ANY (books))
       ORDER BY ended_on DESC, id DESC LIMIT $3`,
      [book, until, limit],
    );
  }

  async notChecked(): Promise<NotChecked[]> {
    const rows = await this.db.query<{ items: NotChecked[] }>('SELECT items FROM not_checked ORDER BY document');
    return rows.flatMap(({ items }) => items);
  }

  /** The notices that have a finding. */
  async faultyNotices(): Promise<string[]> {
    const rows = await this.db.query<{ document: string }>(
      `SELECT DISTINCT document FROM finding_spell WHERE ended_on IS NULL AND document LIKE 'notice:%'`,
    );
    return rows.map(({ document }) => document);
  }

  private async replaceNotChecked(notChecked: readonly NotChecked[], documents: string[]): Promise<void> {
    await this.db.query('DELETE FROM not_checked WHERE document = ANY ($1)', [documents]);
    const byDocument = groupBy(notChecked, ({ document }) => refOf(document));
    for (const batch of partsOf([...byDocument], BATCH)) {
      await this.db.query('INSERT INTO not_checked SELECT * FROM jsonb_each($1)', [
        JSON.stringify(Object.fromEntries(batch)),
      ]);
    }
  }
}
