import { Injectable } from '@nestjs/common';
import { type Book, type Document, KINDS, shapeOf, titleOf } from '../../../dossier/document';
import { Network } from '../../../dossier/network';
import { refsOf } from '../../../dossier/references';
import { readShape } from '../../../dossier/shapes/read-shape';
import { labelAt } from '../../../dossier/shapes/walk-shape';
import { Clock } from '../../../platform/clock';
import { Page, type Refusal } from '../../../platform/http/answers';
import { textOf } from '../../../platform/http/cookies';
import type { Fault } from '../../../values/fault';
import { Approvals } from '../../changes/approvals';
import { type Change, draftDocument } from '../../changes/change.entity';
import { ChangeStore } from '../../changes/change-store';
import { Editions } from '../../editions/editions';
import { differences } from '../reading/differences';
import { documentHref } from '../reading/document-view';
import { Editor, type Inputs, type Target } from './editor';
import type { Typed } from './form-content';

import { FormView } from './form-view';

/** The editor's form, made from the document's shape, and the preview beside it. */
@Injectable()
export class EditorPage {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly store: ChangeStore,
    private readonly approvals: Approvals,
    private readonly editor: Editor,
  ) {}

  async form(target: Target, inputs: Inputs, { shown = '', refusal }: { shown?: string; refusal?: Refusal } = {}) {
    const { subject, change, base, together } = target;
    const stored = change ? draftDocument(change) : base;
    const document = (await this.editor.read(target, inputs)).document ?? stored;
    const refs = document ? refsOf(document) : namedIn(inputs.content);
    const network = await this.networkFor(target, refs, (await this.restOfBundle(target)).map(draftDocument));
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
      offer: this.editor.assistantFor(target)?.offer,
      back: change ? `/changes/${change.id}` : base ? documentHref(base) : `/documents/${subject}`,
      others: base && !change ? await this.store.open(base) : [],
      form: view.group(shapeOf(subject), inputs.content, 'content'),
    });
  }

  /** What the draft would change as it stands, or what keeps it from being read. */
  async preview(target: Target, inputs: Inputs): Promise<object> {
    const { document, faults } = await this.editor.read(target, inputs);
    if (!document) {
      const shape = shapeOf(target.subject);
      const where = ({ path }: Fault) => (path[0] === 'content' ? labelAt(shape, path.slice(1)) : 'Gültig ab');
      return { faults: faults.map((fault) => ({ where: where(fault), cause: fault.phrase.de })) };
    }
    const supplied = await this.editor.suppliedFor(target, document);
    const companion = inputs.withCompanion ? this.editor.assistantFor(target)?.companionOf?.(document) : undefined;
    const rest = await this.restOfBundle(target);
    const network = await this.networkFor(target, refsOf(document), [...rest.map(draftDocument), ...supplied]);
    return {
      supplied: supplied.map(titleOf),
      differences: differences(target.subject, target.base?.content, document.content, network),
      effect: await this.approvals.effectOf([...rest, ...supplied, ...(companion ? [companion] : []), document]),
    };
  }

  private async restOfBundle({ change, together = change?.id }: Target): Promise<Change[]> {
    if (together === undefined) return [];
    return (await this.store.bundleOf(await this.store.get(together))).filter(({ id }) => id !== change?.id);
  }

  /** The surroundings as they would be once these drafts are approved. */
  private async networkFor(target: Target, refs: string[], drafts: Document[]): Promise<Network> {
    const day = target.change?.validFrom ?? this.clock.today();
    return new Network([...(await this.editions.around(refs, day)), ...drafts], day);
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
