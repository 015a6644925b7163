import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import type { ReviewDone } from '../../dossier/documents/bulletins';
import { REVIEW_SUBJECTS } from '../../dossier/documents/vocabulary';
import { Journal } from '../../journal/journal';
import { Database } from '../../platform/database';
import { type Day, formatDay } from '../../values/day';
import { streamOf } from './publisher';

const COLUMNS = `jsonb_strip_nulls(jsonb_build_object('by', reviewer)) AS more, subject, key, day AS "on"`;

type Row = ReviewDone & { more: Pick<ReviewDone, 'by'> };
const asReview = ({ more, ...review }: Row): ReviewDone => ({ ...review, ...more });

/** The reviews that have been done: the dossier's `reviews`. */
@Injectable()
export class ReviewLog {
  constructor(
    private readonly db: Database,
    private readonly journal: Journal,
  ) {}

  /** Returns how many were new. */
  record(reviews: readonly ReviewDone[], by: Actor): Promise<number> {
    return this.db.transaction(async () => {
      const rows = await this.db.query<Row>(
        `INSERT INTO review_done SELECT * FROM jsonb_to_recordset($1) AS (subject text, key text, "on" date, by text)
         ON CONFLICT DO NOTHING RETURNING ${COLUMNS}`,
        [JSON.stringify(reviews)],
      );
      await this.journal.append(
        rows.map(asReview).map((review) => ({
          stream: streamOf({ subject: review.subject === 'la' ? 'line' : 'book', key: review.key }),
          actor: by.login,
          action: 'review.recorded',
          summary: `${REVIEW_SUBJECTS[review.subject]} ${review.key} geprüft am ${formatDay(review.on)}`,
          data: review,
        })),
      );
      return rows.length;
    });
  }

  /** Oldest first; of these books and lines only, if `keys` is given. */
  async until(day: Day, keys?: readonly string[]): Promise<ReviewDone[]> {
    const rows = await this.db.query<Row>(
      `SELECT ${COLUMNS} FROM review_done WHERE day <= $1 AND ($2::text[] IS NULL OR key = ANY ($2)) ORDER BY day`,
      [day, keys],
    );
    return rows.map(asReview);
  }
}
