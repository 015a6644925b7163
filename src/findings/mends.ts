import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Actor } from '../access/actor';
import { InstructionNumbers } from '../books/instructions/instruction-numbers';
import { ChangeStore } from '../change-control/changes/change-store';
import { type Change, draftDocument } from '../change-control/changes/change.entity';
import { Drafts } from '../change-control/changes/drafts';
import type { Finding } from '../checks/finding';
import { mendOf } from '../checks/run-checks';
import { type Document, refOf } from '../dossier/document';
import { Network } from '../dossier/network';
import { LaDrafts } from '../la/la-drafts';
import { Database } from '../platform/database';
import { conflict } from '../platform/problem';
import type { Day } from '../values/day';
import { Findings } from './findings';

const REASON_LIMIT = 2000;

const reasonFor = ({ message }: Finding, before?: string): string =>
  (before ? `${before} – ${message}` : `Behebt: ${message}`).slice(0, REASON_LIMIT).toWellFormed();

/** A mend that is a La entry or an instruction other than the one inspected is a new one. */
const isNew = ({ subject }: Document, finding: Finding): boolean =>
  (subject === 'la' || subject === 'instruction') && subject !== finding.document.subject;

const ownerOf = (key: string): string => key.split('/')[0] ?? '';

function withDraft(network: Network, draft: Change): Network {
  const others = network.documents().filter((document) => refOf(document) !== refOf(draft));
  return new Network([...others, draftDocument(draft)], network.day);
}

/** Drafts the change that ends a finding. */
@Injectable()
export class Mends {
  constructor(
    private readonly db: Database,
    private readonly findings: Findings,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
    private readonly la: LaDrafts,
    private readonly instructions: InstructionNumbers,
  ) {}

  /**
   * Answers with the open change that holds the mend already, if one does. Else it goes into the planner's own draft of
   * that document for today, because two drafts on one edition would block each other.
   */
  async draft(id: string, by: Actor): Promise<Change> {
    const { finding, network } = await this.findings.standing(id);
    const mended = mendOf(network, finding);
    if (!mended) {
      throw conflict('no-mend', { en: 'This finding has no clear mend.', de: 'Hier muss der Aufsteller entscheiden.' });
    }
    const { subject, key } = mended;
    const baseEdition = isNew(mended, finding) ? 0 : network.get(subject, key)?.edition;
    return this.db.transaction(async () => {
      await this.db.lock(`mend:${subject}:${ownerOf(key)}`);
      const fits = (draft: Change) => (baseEdition === 0 ? ownerOf(draft.key) === ownerOf(key) : draft.key === key);
      const open = (await this.changes.find({ subject, baseEdition, state: In(['draft', 'submitted']) }))
        .filter((change) => fits(change) && change.validFrom <= network.day)
        .map((change) => ({ change, further: mendOf(withDraft(network, change), finding) }));
      const done = open.find(({ further }) => !further);
      if (done) return done.change;
      const own = open.find(
        ({ change }) => baseEdition !== 0 && change.state === 'draft' && change.author === by.login,
      );
      if (own?.further) {
        const { id: draftId, reason, revision } = own.change;
        return this.drafts.edit(
          draftId,
          { content: own.further.content, reason: reasonFor(finding, reason), revision },
          by,
        );
      }
      const content = baseEdition === 0 ? await this.numbered(mended, network.day) : mended.content;
      return this.drafts.draft({ subject, content, baseEdition, reason: reasonFor(finding) }, by);
    });
  }

  private async numbered({ subject, key, content }: Document, day: Day): Promise<object> {
    const owner = ownerOf(key);
    const number = await (subject === 'la' ? this.la.nextNumber(owner) : this.instructions.nextInBook(owner, day));
    return { ...content, number };
  }
}
