import { Injectable } from '@nestjs/common';
import type { Actor } from '../../../access/actor';
import { type Document, KINDS, refOf, type Subject } from '../../../dossier/document';
import { referencesOf, refsOf } from '../../../dossier/references';
import { Database } from '../../../platform/database';
import { Field, readRequest } from '../../../platform/http/request-fields';
import { Invalid, invalid } from '../../../platform/problem';
import { type Day, parseDay } from '../../../values/day';
import { formatPath, type Fault } from '../../../values/fault';
import { attempt } from '../../../values/phrase';
import { type Change, draftDocument } from '../../changes/change.entity';
import { parseCount, parseReason } from '../../changes/change-requests';
import { ChangeStore } from '../../changes/change-store';
import { Drafts } from '../../changes/drafts';
import { Editions } from '../../editions/editions';
import { type Assistant, Assistants } from './assistants';
import type { Typed } from './form-content';

/** What is being edited: a stored draft, a document, or with neither something new. */
export interface Target {
  subject: Subject;
  change?: Change;
  base?: Document;
  /** The draft whose bundle a new one joins. */
  together?: string;
}

/** The editor's inputs as typed. */
export interface Inputs {
  content: Typed;
  reason?: string;
  validFrom?: string;
  revision?: number | string;
  withCompanion?: boolean;
  /** Names in `content` for which no code was found. */
  unclear?: readonly Fault[];
}

class ChangeForm {
  @Field(parseDay) validFrom!: Day;
  @Field(parseReason) reason!: string;
  @Field(parseCount, { optional: true }) revision?: number;
}

const faultsOf = (error: unknown): readonly Fault[] => {
  if (error instanceof Invalid) return error.faults;
  throw error;
};

/** Reads and saves what a planner has typed, for every kind of document. */
@Injectable()
export class Editor {
  constructor(
    private readonly db: Database,
    private readonly assistants: Assistants,

    private readonly editions: Editions,
    private readonly store: ChangeStore,
    private readonly drafts: Drafts,
  ) {}

  save(target: Target, inputs: Inputs, by: Actor, { submit }: { submit: boolean }): Promise<Change> {
    return this.db.transaction(async () => {
      const change = await this.draft(target, inputs, by);
      const { reason, validFrom } = change;
      const supplied = await this.suppliedFor(target, draftDocument(change));
      await this.drafts.draftTogether(
        supplied.map(({ subject, content }) => ({ subject, content, reason, validFrom })),
        by,
        { joining: change.id },
      );
      if (inputs.withCompanion) await this.assistantFor(target)?.draftCompanion(change, by);
      return submit ? this.drafts.submit(change.id, by) : change;
    });
  }

  assistantFor({ subject, change, base }: Target): Assistant | undefined {
    return (change ?? base) ? undefined : this.assistants.of(subject);
  }

  /** The lines and places that the document newly names and nobody has drafted. Without them it could not be approved. */
  async suppliedFor({ base }: Target, document: Document): Promise<Document[]> {
    const before = new Set(base && refsOf(base));
    const named = referencesOf(document).filter((id) => id.subject === 'line' || !before.has(refOf(id)));
    const keysOf = (kind: Subject) => named.filter(({ subject }) => subject === kind).map(({ key }) => key);
    const supplied: Document[] = [];
    for (const one of await this.assistants.supply(keysOf('line'), keysOf('place'))) {
      if (refOf(one) !== refOf(document) && (await this.store.open(one)).length === 0) supplied.push(one);
    }
    return supplied;
  }

  private async completed(target: Target, content: Typed): Promise<Typed> {
    return (await this.assistantFor(target)?.complete?.(content)) ?? content;
  }

  private async draft(target: Target, inputs: Inputs, by: Actor): Promise<Change> {
    const { subject, change, base, together } = target;
    const { document, faults } = await this.read(target, inputs);
    let form: ChangeForm;
    try {
      form = readRequest(ChangeForm, inputs);
    } catch (error) {
      throw new Invalid([...faultsOf(error), ...faults]);
    }
    if (!document) throw new Invalid(faults);
    const { reason, validFrom, revision } = form;
    const content = await this.completed(target, inputs.content);
    if (change) return this.drafts.edit(change.id, { reason, validFrom, revision, content }, by);
    if (!base && (await this.editions.nearest(document, validFrom))) {
      const phrase = { en: `${document.key} exists already.`, de: `${document.key} gibt es schon.` };
      throw invalid(['content', KINDS[subject].keyFields.at(-1) ?? ''], phrase);
    }
    const proposal = { subject, content, reason, validFrom, key: base?.key, baseEdition: base?.edition ?? 0 };
    return this.drafts.draft(proposal, by, { joining: together });
  }

  async read(
    target: Target,
    { content, validFrom = '', unclear = [] }: Inputs,
  ): Promise<{ document?: Document; faults: readonly Fault[] }> {
    const { subject, base } = target;
    try {
      const proposal = {
        subject,
        content: await this.completed(target, content),
        reason: '',
        validFrom: attempt(parseDay, validFrom),
        baseEdition: base?.edition ?? 0,
      };
      const { document } = await this.drafts.read(proposal);
      return unclear.length > 0 ? { faults: unclear } : { document, faults: [] };
    } catch (error) {
      const told = new Set(unclear.map(({ path }) => formatPath(path)));
      return { faults: [...unclear, ...faultsOf(error).filter(({ path }) => !told.has(formatPath(path)))] };
    }
  }
}
