import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import {
  type Content,
  type Document,
  type DocumentId,
  KINDS,
  refOf,
  shapeOf,
  type Subject,
} from '../../dossier/document';
import { merge } from '../../dossier/shapes/merge';
import { labelAt } from '../../dossier/shapes/walk-shape';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { conflict, invalid } from '../../platform/problem';
import { type Day, laterDay } from '../../values/day';
import { Editions } from '../editions/editions';
import type { Change } from './change.entity';
import { assertUnchanged, ChangeStore } from './change-store';
import { assertNotBackdated, datedContent, substanceOf } from './dated-content';
import { ChangeAction } from './transitions';

export interface Proposal {
  subject: Subject;
  /** The whole document, as a file would give it. */
  content: unknown;
  reason: string;
  /** Default: today. */
  validFrom?: Day;
  /** The edition that the author started from; 0 for none. Default: the one that holds on the first day. */
  baseEdition?: number;
  /** Must agree with the content, where given. */
  key?: string;
}

export interface DraftOptions {
  /** Any change of the open bundle that the drafts are to join. */
  joining?: string;
  /** The planner whose drafts they are, where Bebu writes them. */
  owner?: string;
  /** Further logins that count as having written them. */
  editors?: readonly string[];
  carriesOver?: number;
  clashes?: string[];
}

export type Amendment = Partial<Pick<Proposal, 'content' | 'reason' | 'validFrom'>> & { revision?: number };

/** What `mine` changed in `base`, made in `theirs`; and in words, where that met a change of the same field. */
export function carriedOver(subject: Subject, base: Content | undefined, mine: Content, theirs: Content | undefined) {
  if (!theirs) return { content: mine, clashes: [] };
  const shape = shapeOf(subject);
  const { value, clashes } = merge(shape, {
    base: substanceOf(base),
    mine: substanceOf(mine),
    theirs: substanceOf(theirs),
  });
  return { content: value as Content, clashes: clashes.map((path) => labelAt(shape, path)) };
}

/** A key may be written with other separators, and without its leading parts: `804` for `5622/804`. */
const looseKey = (key: string): string =>
  key
    .toUpperCase()
    .split(/[\s/:-]+/)
    .join(':');

/** The planner's side of change control. */
@Injectable()
export class Drafts {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly store: ChangeStore,
  ) {}

  async draft(proposal: Proposal, by: Actor, options?: DraftOptions): Promise<Change> {
    return ((await this.draftTogether([proposal], by, options)) as [Change])[0];
  }

  /** One bundle, all or nothing. */
  draftTogether(proposals: readonly Proposal[], by: Actor, options: DraftOptions = {}): Promise<Change[]> {
    return this.db.transaction(async () => {
      const { bundle, members } = await this.bundleToJoin(options.joining);
      const drafts: Change[] = [];
      for (const proposal of proposals) {
        const { document, validFrom, baseEdition } = await this.read(proposal);
        assertNewIn(members, document);
        const { subject, key, content } = document;
        const values = {
          ...{ id: randomUUID(), bundle, subject, key, content, validFrom, baseEdition, reason: proposal.reason },
          ...{ author: options.owner ?? by.login, editors: [...new Set([by.login, ...(options.editors ?? [])])] },
          ...{ carriesOver: options.carriesOver ?? null, clashes: options.clashes ?? [] },
        };
        drafts.push(await this.store.insert({ ...values, decidedBy: null, rejection: null, edition: null }, by));
      }
      return drafts;
    });
  }

  /** Validates a proposal without storing it. */
  async read({
    subject,
    content,
    key,
    ...given
  }: Proposal): Promise<{ document: Document; validFrom: Day; baseEdition: number }> {
    const validFrom = given.validFrom ?? this.clock.today();
    assertNotBackdated(validFrom, this.clock.today());
    const id = datedContent(subject, content, validFrom, undefined);
    if (key !== undefined && !`:${looseKey(refOf(id))}`.endsWith(`:${looseKey(key)}`)) {
      const fields = KINDS[subject].keyFields.join(' and ');
      throw invalid(['key'], {
        en: `By its ${fields} the content is "${id.key}", not "${key}".`,
        de: `Die Kennung ${key} eines Dokuments lässt sich nicht ändern.`,
      });
    }
    const base = await this.baseOf(id, given.baseEdition, validFrom);
    return { document: datedContent(subject, content, validFrom, base), validFrom, baseEdition: base?.edition ?? 0 };
  }

  edit(id: string, { revision, ...amendment }: Amendment, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change } = await this.store.lock(id);
      assertUnchanged(change.revision, revision);
      const { reason = change.reason, content = change.content } = amendment;
      const validFrom = amendment.validFrom ?? laterDay(change.validFrom, this.clock.today());
      const { document } = await this.read({ ...pick(change), reason, content, validFrom });
      return this.rewrite(change, by, { reason, validFrom, content: document.content });
    });
  }

  /** Moves a change onto the edition that has taken the place of its base, keeping the work of both. */
  carryOver(id: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change, bundle } = await this.store.lock(id);
      const validFrom = laterDay(change.validFrom, this.clock.today());
      const current = await this.editions.holding(change, validFrom);
      const base = await this.editions.numbered(change, change.baseEdition);
      const { content, clashes } = carriedOver(change.subject, base?.content, change.content, current?.content);
      if (change.state === 'submitted') await this.stepAll(change, bundle, 'retract', by);
      const document = datedContent(change.subject, content, validFrom, current);
      return this.rewrite(change, by, {
        validFrom,
        baseEdition: current?.edition ?? 0,
        content: document.content,
        clashes,
      });
    });
  }

  submit(id: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change, bundle } = await this.store.lock(id);
      return this.stepAll(change, bundle, 'submit', by);
    });
  }

  retract(id: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change, bundle } = await this.store.lock(id);
      return this.stepAll(change, bundle, 'retract', by);
    });
  }

  /** The rest of its bundle stays. */
  discard(id: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => this.store.step((await this.store.lock(id)).change, 'discard', by));
  }

  discardBundle(id: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change, bundle } = await this.store.lock(id);
      return this.stepAll(change, bundle, 'discard', by);
    });
  }

  /** Puts a change into the bundle of another, or with none given into one of its own. */
  rebundle(id: string, joining: string | undefined, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { change } = await this.store.lock(id);
      const { bundle, members } = await this.bundleToJoin(joining);
      assertNewIn(members, change);
      return this.rewrite(change, by, { bundle });
    });
  }

  private rewrite(change: Change, by: Actor, altered: Partial<Change>): Promise<Change> {
    return this.store.step(change, 'edit', by, { ...altered, editors: [...new Set([...change.editors, by.login])] });
  }

  private async stepAll(change: Change, bundle: Change[], action: ChangeAction, by: Actor): Promise<Change> {
    await this.store.step(change, action, by);
    for (const member of bundle) if (member.id !== change.id) await this.store.step(member, action, by);
    return change;
  }

  private async baseOf(id: DocumentId, number: number | undefined, day: Day): Promise<Document | undefined> {
    if (number === undefined) return this.editions.holding(id, day);
    const base = await this.editions.numbered(id, number);
    if (base ?? number === 0) return base;
    throw invalid(['baseEdition'], {
      en: `${id.key} has no edition ${number}.`,
      de: `Ausgabe ${number} gibt es nicht.`,
    });
  }

  private async bundleToJoin(id: string | undefined): Promise<{ bundle: string; members: Set<string> }> {
    if (id === undefined) return { bundle: randomUUID(), members: new Set() };
    const { change, bundle } = await this.store.lock(id);
    if (change.state === 'draft' || change.state === 'rejected') {
      return { bundle: change.bundle, members: new Set(bundle.map(refOf)) };
    }
    const de = `Änderung ${change.number} ist kein Entwurf mehr.`;
    throw conflict('wrong-state', { en: 'Only a draft can be joined.', de }, { state: change.state });
  }
}

const pick = ({ subject, key, baseEdition }: Change) => ({ subject, key, baseEdition });

function assertNewIn(members: Set<string>, id: DocumentId): void {
  if (members.size < members.add(refOf(id)).size) return;
  throw conflict('already-in-bundle', {
    en: `The bundle changes ${refOf(id)} already.`,
    de: `${id.key} wird in diesen Änderungen schon geändert.`,
  });
}
