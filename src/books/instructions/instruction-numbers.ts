import { Injectable } from '@nestjs/common';
import { Approvals } from '../../change-control/changes/approvals';
import { documentOf } from '../../dossier/document';
import { Database } from '../../platform/database';
import type { Day } from '../../values/day';

/** Instructions are numbered twice, centrally and for each book (Ril 412.0111 2 (2)). */
@Injectable()
export class InstructionNumbers {
  constructor(
    private readonly db: Database,
    approvals: Approvals,
  ) {
    // The central number is given at approval, so that a discarded draft leaves no gap in it.
    approvals.addStamp(async (document) =>
      document.subject === 'instruction'
        ? documentOf('instruction', { ...document.content, centralNumber: await this.centralFor(document.key) })
        : document,
    );
  }

  /** `09/2026`: the next in that year that neither an instruction nor an open draft of the book has. */
  async nextInBook(book: string, day: Day): Promise<string> {
    const year = day.slice(0, 4);
    const [row] = await this.db.query<{ next: number }>(
      `SELECT coalesce(max(substring(key FROM $2)::integer), 0) + 1 AS next FROM (
         SELECT key FROM edition WHERE subject = 'instruction' AND starts_with(key, $1)
         UNION SELECT key FROM change WHERE subject = 'instruction' AND starts_with(key, $1) AND state <> 'discarded'
       ) taken`,
      [`${book}/`, `^[^/]+/(\\d{1,6})/${year}$`],
    );
    return `${String(row?.next).padStart(2, '0')}/${year}`;
  }

  /** An amended instruction keeps its number. */
  private async centralFor(key: string): Promise<number | undefined> {
    const [row] = await this.db.query<{ number: number }>(
      `SELECT coalesce(max(number) FILTER (WHERE key = $1), max(number) + 1, 1) AS number FROM (
         SELECT key, (content->>'centralNumber')::integer AS number FROM edition WHERE subject = 'instruction'
         UNION ALL
         SELECT key, (content->>'centralNumber')::integer FROM change WHERE subject = 'instruction' AND state = 'approved'
       ) given`,
      [key],
    );
    return row?.number;
  }
}
