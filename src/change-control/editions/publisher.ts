import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { type Document, type DocumentId, refOf, titleOf } from '../../dossier/document';
import { refsOf } from '../../dossier/references';
import { Journal } from '../../journal/journal';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { digestOf } from '../../platform/digest';
import { formatDay } from '../../values/day';
import { partsOf } from '../../values/lists';

const BATCH = 1000;

export const streamOf = (id: DocumentId): string => `document:${refOf(id)}`;

export interface Publication {
  document: Document;
  /** Absent where the document is taken over as it is. */
  changeId?: string;
}

export type Published = Publication & { edition: number };

/** The one place where editions are written. */
@Injectable()
export class Publisher {
  private readonly listeners: ((published: readonly Published[], by: Actor) => Promise<void>)[] = [];

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  /** The listener runs in the publishing transaction, when all of its editions are readable. */
  onPublished(listener: (published: readonly Published[], by: Actor) => Promise<void>): void {
    this.listeners.push(listener);
  }

  /**
   * Runs `decide` and publishes what it returns, one publisher at a time: a decision rests on neighbouring
   * documents too, and they must not change under it. Readers and desks never wait for this.
   */
  publish(by: Actor, decide: () => Promise<Publication[]>): Promise<Published[]> {
    return this.db.transaction(async () => {
      await this.db.lock('publishing');
      const publications = await decide();
      const published: Published[] = [];
      for (const part of partsOf(publications, BATCH)) published.push(...(await this.write(part, by)));
      // Without fresh statistics the planner takes the tables for empty, and the listeners' queries crawl.
      if (published.length > BATCH) await this.db.query('ANALYZE edition, mention');
      if (published.length > 0) for (const listener of this.listeners) await listener(published, by);
      return published;
    });
  }

  private async write(publications: readonly Publication[], by: Actor): Promise<Published[]> {
    const counts = await this.db.query<{ ref: string; count: number }>(
      'SELECT ref, max(number) AS count FROM edition WHERE ref = ANY ($1) GROUP BY ref',
      [publications.map(({ document }) => refOf(document))],
    );
    const last = new Map(counts.map(({ ref, count }) => [ref, count]));
    const published = publications.map((publication) => {
      const edition = (last.get(refOf(publication.document)) ?? 0) + 1;
      last.set(refOf(publication.document), edition);
      return { ...publication, edition };
    });
    const rows = published.map(({ document, changeId, edition }) => {
      const { subject, key, content } = document;
      return { subject, key, content, edition, change: changeId, refs: refsOf(document) };
    });
    await this.db.query(
      `WITH given AS (
         SELECT * FROM jsonb_to_recordset($1)
         AS (subject text, key text, edition integer, content jsonb, change uuid, refs text[])
       ), mentioned AS (
         INSERT INTO mention SELECT subject || ':' || key, unnest(refs) FROM given ON CONFLICT DO NOTHING
       ), changed AS (
         UPDATE change SET edition = given.edition FROM given WHERE id = given.change
       )
       INSERT INTO edition (subject, key, number, valid_from, content, change_id, published_by, published_at)
       SELECT subject, key, edition, (content->>'validFrom')::date, content, change, $2, $3 FROM given`,
      [JSON.stringify(rows), by.login, this.clock.now()],
    );
    await this.journal.append(
      published.map(({ document, changeId, edition }) => {
        const { validFrom } = document.content;
        const from = validFrom ? `, gültig ab ${formatDay(validFrom)}` : '';
        return {
          stream: streamOf(document),
          actor: by.login,
          action: 'edition.published',
          summary: `${titleOf(document)}: Ausgabe ${edition} ${changeId ? 'veröffentlicht' : 'übernommen'}${from}`,
          data: { edition, change: changeId, digest: digestOf(document.content) },
        };
      }),
    );
    return published;
  }
}
