import { Injectable } from '@nestjs/common';
import { Editions } from '../../change-control/editions/editions';
import { type Published, Publisher } from '../../change-control/editions/publisher';
import { type DocumentId, refOf, type Subject, titleOf } from '../../dossier/document';
import { Network } from '../../dossier/network';
import { referencesOf } from '../../dossier/references';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import type { Day } from '../../values/day';
import { partsOf } from '../../values/lists';
import { searchEntriesOf, type SearchEntry } from './search-entries';

const SEARCHED: readonly Subject[] = ['book', 'instruction', 'route-book', 'notice'];
const BATCH = 200;
const MOST_WORDS = 12;
// No document's text can hold a control character, so these two mark the matches safely.
const [MATCH_BEGINS, MATCH_ENDS] = ['\x01', '\x02'];

export interface Hit extends DocumentId, Omit<SearchEntry, 'text'> {
  document: string;
  excerpt: { text: string; isMatch: boolean }[];
}

export interface SearchOptions {
  day: Day;
  /** Only this book and its instructions. */
  book?: string;
  offset?: number;
  limit: number;
}

/** German full-text search over the editions in force: by word stem, and inside compounds. */
@Injectable()
export class Search {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    publisher: Publisher,
  ) {
    publisher.onPublished(async (published) => {
      const searched = published.filter(({ document }) => SEARCHED.includes(document.subject));
      for (const part of partsOf(searched, BATCH)) await this.index(part);
    });
  }

  async find(typed: string, { day, book, offset = 0, limit }: SearchOptions): Promise<Hit[]> {
    const words = (typed.match(/[\p{L}\d]+(?:[.,/]\d+)*/gu) ?? []).slice(0, MOST_WORDS);
    if (words.length === 0) return [];
    const rows = await this.db.query<Omit<Hit, 'excerpt'> & { excerpt: string }>(
      `WITH wanted AS (
         SELECT lower(word) AS word, plainto_tsquery('german', word) AS stem FROM unnest($1::text[]) word
         WHERE numnode(plainto_tsquery('german', word)) > 0 OR cardinality($1::text[]) = 1
       ), anyone AS (SELECT websearch_to_tsquery('german', array_to_string($1::text[], ' or ')) AS stems),
       in_force AS (
         SELECT DISTINCT ON (ref) subject, key, number, content->>'validTo' AS ends FROM edition
         WHERE subject = ANY ($2) AND coalesce(valid_from <= $3::date, true)
           AND ($4::text IS NULL OR ref = ANY (ARRAY(SELECT document FROM mention WHERE ref = 'book:' || $4)))
         ORDER BY ref, valid_from DESC NULLS LAST, number DESC
       ), found AS (
         SELECT passage.*, ts_rank(words, stems) AS rank, stems
         FROM passage JOIN in_force USING (subject, key, number), anyone
         WHERE coalesce(ends::date > $3::date, true) AND EXISTS (SELECT FROM wanted) AND NOT EXISTS (
           SELECT FROM wanted WHERE NOT (words @@ stem OR strpos(lower(heading || ' ' || text), word) > 0))
         ORDER BY rank DESC, subject, key, anchor OFFSET $5 LIMIT $6
       )
       SELECT subject, key, document, anchor, heading, ts_headline('german', translate(text, '<>', '‹›'), stems, $7) AS excerpt
       FROM found ORDER BY rank DESC, subject, key, anchor`,
      [
        words,
        SEARCHED,
        day,
        book,
        offset,
        limit,
        `StartSel=${MATCH_BEGINS}, StopSel=${MATCH_ENDS}, MinWords=25, MaxWords=45`,
      ],
    );
    return rows.map(({ excerpt, ...hit }) => ({
      ...hit,
      excerpt: excerpt
        .split(new RegExp(`[${MATCH_BEGINS}${MATCH_ENDS}]`))
        .map((text, index) => ({ text, isMatch: index % 2 === 1 }))
        .filter(({ text }) => text),
    }));
  }

  private async index(published: readonly Published[]): Promise<void> {
    const today = this.clock.today();
    const named = new Map(published.flatMap(({ document }) => referencesOf(document)).map((id) => [refOf(id), id]));
    const network = new Network(
      await this.editions.of(
        [...named.values()].filter(({ subject }) => subject !== 'book'),
        today,
      ),
      today,
    );
    const rows = published.flatMap(({ document, edition }) =>
      searchEntriesOf(document, network).map((entry) => ({
        ...{ subject: document.subject, key: document.key, number: edition, document: titleOf(document) },
        ...entry,
      })),
    );
    await this.db.query(
      `INSERT INTO passage (subject, key, number, anchor, document, heading, text) SELECT * FROM jsonb_to_recordset($1)
       AS (subject text, key text, number integer, anchor text, document text, heading text, text text)`,
      [JSON.stringify(rows)],
    );
  }
}
