import { REVIEW_SUBJECTS } from '../dossier/documents/vocabulary';
import type { Database } from '../platform/database';
import { type Day, dayOf } from '../values/day';
import { compareText } from '../values/text';
import type { ReviewId } from './review.entity';

export interface Reviewable extends ReviewId {
  /** `Auftragsbuch Wilsenroth` */
  title: string;
  /** Periods count from this day. Undefined while there is nothing to review. */
  since: Day | undefined;
  /** When Bebu first knew the book or line. */
  storedOn: Day;
}

interface Row {
  subject: 'book' | 'line' | 'instruction' | 'la';
  key: string;
  name: string | null;
  since: Day | null;
  storedAt: Date;
}

// The terms of the check `review-overdue`, in SQL so that the year of a whole network loads no document. A book
// counts before it has begun, so that its first review is known.
const SUMMARY = `
  WITH holding AS (
    SELECT DISTINCT ON (ref) subject, split_part(key, '/', 1) AS key, content, valid_from,
           CASE WHEN bool_and(valid_from IS NOT NULL) OVER document THEN min(valid_from) OVER document END AS first_day,
           min(published_at) OVER document AS stored_at
    FROM edition
    WHERE subject IN ('book', 'line', 'instruction', 'la') AND ($2::text[] IS NULL OR split_part(key, '/', 1) = ANY ($2))
    WINDOW document AS (PARTITION BY ref)
    ORDER BY ref, CASE WHEN valid_from > $1 THEN valid_from END NULLS FIRST, valid_from DESC NULLS LAST, number DESC
  )
  SELECT subject, key, min(coalesce(title, name)) AS name, min(stored_at) AS "storedAt",
         min(coalesce(since, first_day, valid_from)) AS since
  FROM holding, jsonb_to_record(content) AS (title text, name text, since date, "validTo" date)
  WHERE (subject = 'book' OR valid_from IS NULL OR valid_from <= $1)
    AND ("validTo" IS NULL OR subject <> 'la' AND "validTo" > $1)
  GROUP BY subject, key`;

/** For each book itself and its instructions, for each line its La; of these keys only, if any are given. */
export async function reviewablesOn(db: Database, day: Day, keys?: readonly string[]): Promise<Reviewable[]> {
  const rows = await db.query<Row>(SUMMARY, [day, keys]);
  const byRef = new Map(rows.map((row) => [`${row.subject}:${row.key}`, row]));
  const reviewable = (subject: ReviewId['subject'], owner: Row, name: string, counted: Row['subject']): Reviewable => {
    const row = byRef.get(`${counted}:${owner.key}`);
    // A document with no first day is reviewed from the day on which it was stored.
    const since = row && (row.since ?? dayOf(row.storedAt));
    const title = `${REVIEW_SUBJECTS[subject]} ${name}`.trim();
    return { subject, key: owner.key, title, since, storedOn: dayOf(owner.storedAt) };
  };
  return rows
    .sort((a, b) => compareText(a.subject, b.subject) || compareText(a.key, b.key))
    .flatMap((row) => {
      if (row.subject === 'line') return reviewable('la', row, `der Strecke ${row.key} ${row.name ?? ''}`, 'la');
      if (row.subject !== 'book') return [];
      const name = row.name ?? row.key;
      return [reviewable('book', row, name, 'book'), reviewable('instructions', row, name, 'instruction')];
    });
}
