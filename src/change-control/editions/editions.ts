import { Injectable } from '@nestjs/common';
import { type Document, type DocumentId, refOf, type Subject } from '../../dossier/document';
import { Network } from '../../dossier/network';
import { Database } from '../../platform/database';
import { notFound } from '../../platform/problem';
import { type Day, isInForce } from '../../values/day';
import { asDocument, Edition, type StoredContent } from './edition.entity';

/** For each chosen document the edition that holds on day $1, or its earliest if none has begun. */
const holdingWhere = (chosen: string) => `
  SELECT DISTINCT ON (ref) subject, key, number, content,
         CASE WHEN bool_and(valid_from IS NOT NULL) OVER document THEN min(valid_from) OVER document END AS "firstDay"
  FROM edition WHERE ${chosen}
  WINDOW document AS (PARTITION BY ref)
  ORDER BY ref, CASE WHEN valid_from > $1 THEN valid_from END NULLS FIRST, valid_from DESC NULLS LAST, number DESC`;

const BY_REF = holdingWhere('ref = ANY ($2)');
const BY_SUBJECT = holdingWhere('$2::text IS NULL OR subject = $2');
const AROUND = holdingWhere(`ref = ANY (ARRAY(
  WITH own AS (SELECT ARRAY(SELECT unnest($2::text[]) UNION SELECT ref FROM mention WHERE document = ANY ($2)) AS refs),
  near AS (
    SELECT refs || ARRAY(
      SELECT DISTINCT ref FROM mention WHERE document = ANY (refs) AND (document LIKE 'place:%' OR document LIKE 'book:%')
    ) AS refs FROM own
  )
  SELECT DISTINCT document FROM mention WHERE ref = ANY ((SELECT refs FROM near)::text[])))`);

/** Reads the stored documents as of any day. */
@Injectable()
export class Editions {
  constructor(private readonly db: Database) {}

  /** The edition that holds on that day, even if it says that the document has ended. */
  async holding<S extends Subject>(id: DocumentId<S>, day: Day): Promise<Document<S> | undefined> {
    const document = await this.nearest(id, day);
    return (document?.content.validFrom ?? day) <= day ? document : undefined;
  }

  /** As `holding`, or the first edition of a document that has not begun. */
  async nearest<S extends Subject>(id: DocumentId<S>, day: Day): Promise<Document<S> | undefined> {
    return (await this.of([id], day))[0] as Document<S> | undefined;
  }

  /** Throws 404 where the document is not in force on that day. */
  async inForce<S extends Subject>(id: DocumentId<S>, day: Day): Promise<Document<S>> {
    const document = await this.nearest(id, day);
    if (document && isInForce(document.content, day)) return document;
    const en = `${id.subject} ${id.key}${document ? ` in force on ${day}` : ''}`;
    throw notFound({ en, de: `Das Dokument ${id.key}${document ? ' an diesem Tag' : ''}` });
  }

  /** `nearest` for many. */
  of(ids: readonly DocumentId[], day: Day): Promise<Document[]> {
    return this.select(BY_REF, day, ids.map(refOf));
  }

  /** `nearest` for every document, or every one of a kind: those not yet and no longer in force too. */
  all<S extends Subject = Subject>(day: Day, subject?: S): Promise<Document<S>[]> {
    return this.select(BY_SUBJECT, day, subject) as Promise<Document<S>[]>;
  }

  /**
   * These documents (as refs such as `book:MBAI`), whatever names them or is named by them, and all on their lines.
   * The cost does not grow with the rest of the network.
   */
  around(refs: readonly string[], day: Day): Promise<Document[]> {
    return this.select(AROUND, day, refs);
  }

  async networkAround(refs: readonly string[], day: Day): Promise<Network> {
    return new Network(await this.around(refs, day), day);
  }

  /** The ref of every document, those of one line together. */
  async allRefs(): Promise<string[]> {
    const rows = await this.db.query<{ document: string }>(
      `SELECT own.document FROM mention own JOIN mention named ON named.document = own.ref
       GROUP BY own.document ORDER BY min(named.ref) FILTER (WHERE named.ref LIKE 'line:%'), own.document`,
    );
    return rows.map(({ document }) => document);
  }

  /** In the order in which they take effect. */
  history({ subject, key }: DocumentId): Promise<Edition[]> {
    return this.db.repository(Edition).find({
      where: { subject, key },
      order: { validFrom: { direction: 'ASC', nulls: 'FIRST' }, number: 'ASC' },
    });
  }

  async numbered<S extends Subject>({ subject, key }: DocumentId<S>, number: number): Promise<Document<S> | undefined> {
    const edition = await this.db.repository(Edition).findOneBy({ subject, key, number });
    return edition ? (asDocument(edition) as Document<S>) : undefined;
  }

  private async select(sql: string, day: Day, choice: unknown): Promise<Document[]> {
    return (await this.db.query<StoredContent>(sql, [day, choice])).map(asDocument);
  }
}
