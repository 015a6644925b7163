import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { ChangeStore } from '../change-control/changes/change-store';
import type { Change } from '../change-control/changes/change.entity';
import { sameSubstance } from '../change-control/changes/dated-content';
import { carriedOver, Drafts } from '../change-control/changes/drafts';
import { Editions } from '../change-control/editions/editions';
import type { Content, LaEntry } from '../dossier/document';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict, notFound } from '../platform/problem';
import { type Day, isInForce, laterDay } from '../values/day';
import { areTwins, mirrored } from './la-twin';

const twinExists = ({ number }: LaEntry) =>
  conflict('twin-exists', {
    en: `Entry ${number} says the same for the other direction already.`,
    de: `Für die Gegenrichtung gibt es dazu schon den Eintrag ${number}.`,
  });

const NO_TWIN = {
  en: 'The entry ends, and the other direction has none to end with it.',
  de: 'Der Eintrag endet, und in der Gegenrichtung gibt es keinen, der mit ihm enden könnte.',
};

/** What the La adds to drafting: numbers, and the entry for the other direction. */
@Injectable()
export class LaDrafts {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
  ) {}

  /** Above every number that the line has had or that a draft holds, so that a number never means two entries. */
  async nextNumber(line: string): Promise<number> {
    const [row] = await this.db.query<{ last: number | null }>(
      `SELECT max(split_part(key, '/', 2)::integer) AS last FROM (
         SELECT key FROM edition WHERE subject = 'la'
         UNION ALL SELECT key FROM change WHERE subject = 'la' AND state <> 'discarded'
       ) AS taken WHERE starts_with(key, $1)`,
      [`${line}/`],
    );
    return (row?.last ?? 0) + 1;
  }

  /** Drafts, in the same bundle, a new entry's twin, or the same change to the twin that an entry has. */
  draftTwin(changeId: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change, bundle } = await this.changes.lock(changeId);
      if (change.subject !== 'la') throw notFound({ en: 'such La draft', de: 'Diesen La-Entwurf' });
      const validFrom = laterDay(change.validFrom, this.clock.today());
      const content = await this.twinOf(change, bundle, validFrom);
      return this.drafts.draft({ subject: 'la', content, validFrom, reason: change.reason }, by, { joining: changeId });
    });
  }

  private async twinOf(change: Change, bundle: Change[], day: Day): Promise<Content> {
    const entry = change.content as LaEntry;
    await this.db.lock(`la-number:${entry.line}`);
    const network = await this.editions.networkAround([`line:${entry.line}`], day);
    const twinAmong = (others: readonly Pick<Change, 'content'>[], of: LaEntry) =>
      others.map(({ content }) => content as LaEntry).find((other) => areTwins(of, other, network));
    const standing = network.naming('la', 'line', entry.line);
    const drafted = twinAmong(
      bundle.filter(({ subject }) => subject === 'la'),
      entry,
    );
    if (drafted) throw twinExists(drafted);

    const base = await this.editions.numbered({ subject: 'la', key: change.key }, change.baseEdition);
    const twin = base && twinAmong(standing, base.content);
    if (twin) {
      const { content } = carriedOver('la', mirrored(base.content, twin.number), mirrored(entry, twin.number), twin);
      if (sameSubstance(content, twin)) throw twinExists(twin);
      return content;
    }
    if (!isInForce(entry, day)) throw conflict('no-twin', NO_TWIN);
    const equal = twinAmong(standing, entry);
    if (equal) throw twinExists(equal);
    return mirrored(entry, await this.nextNumber(entry.line));
  }
}
