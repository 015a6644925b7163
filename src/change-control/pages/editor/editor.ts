import { Injectable } from '@nestjs/common';
import type { Actor } from '../../../access/actor';
import { type Book, type Document, KINDS, shapeOf, type Subject, titleOf } from '../../../dossier/document';
import { Network } from '../../../dossier/network';
import { refsOf } from '../../../dossier/references';
import { readShape } from '../../../dossier/shapes/read-shape';
import { labelAt } from '../../../dossier/shapes/walk-shape';
import { Clock } from '../../../platform/clock';
import { Database } from '../../../platform/database';
import { Page, type Refusal } from '../../../platform/http/answers';
import { textOf } from '../../../platform/http/cookies';
import { Field, readRequest } from '../../../platform/http/request-fields';
import { Invalid, invalid } from '../../../platform/problem';
import { type Day, parseDay } from '../../../values/day';
import type { Fault } from '../../../values/fault';
import { attempt } from '../../../values/phrase';
import { Approvals } from '../../changes/approvals';
import { parseCount, parseReason } from '../../changes/change-requests';
import { ChangeStore } from '../../changes/change-store';
import { type Change, draftDocument } from '../../changes/change.entity';
import { Drafts } from '../../changes/drafts';
import { Editions } from '../../editions/editions';
import { differences } from '../reading/differences';
import { documentHref } from '../reading/document-view';
import { type Assistant, Assistants } from './assistants';
import type { Typed } from './form-content';
import { FormView } from './form-view';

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

/** One editor for every kind of document, made from its shape. */
@Injectable()
export class Editor {
  constructor(
    private readonly db: Database,
    private readonly assistants: Assistants,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly store: ChangeStore,
    private readonly drafts: Drafts,
    private readonly approvals: Approvals,
  ) {}

  async page(target: Target, inputs: Inputs, { shown = '', refusal }: { shown?: string; refusal?: Refusal } = {}) {
    const { subject, change, base, together } = target;
    const stored = change ? draftDocument(change) : base;
    const document = (await this.read(target, inputs)).document ?? stored;
    const network = await this.networkFor(target, document ? refsOf(document) : namedIn(inputs.content));
    const fixed = stored ? KINDS[subject].keyFields.map((field) => `content.${field}`) : [];
    const books =
      subject === 'book' || subject === 'plant' ? ownEquipment(inputs.content) : booksFor(network, inputs.content);
    const view = new FormView({ network, books, errors: refusal?.errors ?? {}, shown, fixed });
    const wasOvertaken = change && document && refusal?.problem.code === 'stale-revision';
    return new Page('changes/editor', {
      title: stored ? `${titleOf(stored)} ändern` : `${shapeOf(subject).label} anlegen`,
      scripts: ['suggest', 'editor'],
      ...inputs,
      ...(wasOvertaken && {
        revision: change.revision,
        overwritten: differences(subject, change.content, document.content, network),
      }),
      subject,
      change,
      together,
      base,
      offer: this.assistantFor(target)?.offer,
      back: change ? `/changes/${change.id}` : base ? documentHref(base) : `/documents/${subject}`,
      others: base && !change ? await this.store.open(base) : [],
      form: view.group(shapeOf(subject), inputs.content, 'content'),
    });
  }

  /** What the draft would change as it stands, or what keeps it from being read. */
  async preview(target: Target, inputs: Inputs): Promise<object> {
    const { document, faults } = await this.read(target, inputs);
    if (!document) {
      const shape = shapeOf(target.subject);
      const where = ({ path }: Fault) => (path[0] === 'content' ? labelAt(shape, path.slice(1)) : 'Gültig ab');
      return { faults: faults.map((fault) => ({ where: where(fault), cause: fault.phrase.de })) };
    }
    const network = await this.networkFor(target, refsOf(document));
    return {
      differences: differences(target.subject, target.base?.content, document.content, network),
      effect: await this.approvals.effectOf([...(await this.companionsOf(target)), document]),
    };
  }

  save(target: Target, inputs: Inputs, by: Actor, { submit }: { submit: boolean }): Promise<Change> {
    return this.db.transaction(async () => {
      const change = await this.draft(target, inputs, by);
      if (inputs.withCompanion) await this.assistantFor(target)?.draftCompanion(change, by);
      return submit ? this.drafts.submit(change.id, by) : change;
    });
  }

  private assistantFor({ subject, change, base }: Target): Assistant | undefined {
    return (change ?? base) ? undefined : this.assistants.of(subject);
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

  private async read(target: Target, { content, validFrom = '' }: Inputs) {
    const { subject, base } = target;
    try {
      const proposal = {
        subject,
        content: await this.completed(target, content),
        reason: '',
        validFrom: attempt(parseDay, validFrom),
        baseEdition: base?.edition ?? 0,
      };
      return { document: (await this.drafts.read(proposal)).document, faults: [] };
    } catch (error) {
      return { faults: faultsOf(error) };
    }
  }

  private async companionsOf({ change, together = change?.id }: Target): Promise<Change[]> {
    if (together === undefined) return [];
    return (await this.store.bundleOf(await this.store.get(together))).filter(({ id }) => id !== change?.id);
  }

  /** The surroundings as they would be once the rest of the bundle is approved. */
  private async networkFor(target: Target, refs: string[]): Promise<Network> {
    const day = target.change?.validFrom ?? this.clock.today();
    const companions = (await this.companionsOf(target)).map(draftDocument);
    return new Network([...(await this.editions.around(refs, day)), ...companions], day);
  }
}

const namedIn = (content: Typed): string[] =>
  ['book', 'line'].flatMap((name) => textOf(content, name)?.replace(/^/, `${name}:`) ?? []);

function booksFor(network: Network, content: Typed): Book[] {
  const own = network.get('book', textOf(content, 'book'));
  return (own ? [own] : network.naming('book', 'line', textOf(content, 'line') ?? '')).map((book) => book.content);
}

/** The sound items among those typed, so that a signal just added can be chosen before the rest is complete. */
function ownEquipment(content: Typed): Book[] {
  const lists = Object.entries(shapeOf('book').fields).flatMap(([name, field]) => {
    const items = content[name];
    if (field.node !== 'list' || !Array.isArray(items)) return [];
    return [[name, items.flatMap((item) => readShape(field.item, item).value ?? [])]];
  });
  return [Object.fromEntries(lists) as Book];
}
