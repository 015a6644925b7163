import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Actor } from '../access/actor';
import { ChangeStore } from '../change-control/changes/change-store';
import { type Change, draftDocument } from '../change-control/changes/change.entity';
import { Drafts } from '../change-control/changes/drafts';
import type { Finding } from '../checks/finding';
import { mendOf } from '../checks/run-checks';
import { type Content, type Document, refOf } from '../dossier/document';
import { Network } from '../dossier/network';
import { Database } from '../platform/database';
import { conflict } from '../platform/problem';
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
      const content = baseEdition === 0 ? await this.numbered(mended, network.day.slice(0, 4)) : mended.content;
      return this.drafts.draft({ subject, content, baseEdition, reason: reasonFor(finding) }, by);
    });
  }

  private async numbered(document: Document, year: string): Promise<Content> {
    const isLa = document.subject === 'la';
    const [{ next } = { next: 1 }] = await this.db.query<{ next: number }>(
      `SELECT coalesce(max(substring(key FROM $2)::integer), 0) + 1 AS next
       FROM (SELECT subject, key FROM edition UNION ALL SELECT subject, key FROM change WHERE state <> 'discarded') used
       WHERE subject = $1`,
      [document.subject, `^${ownerOf(document.key)}/(\\d{1,9})${isLa ? '' : `/${year}`}$`],
    );
    return { ...document.content, number: isLa ? next : `${String(next).padStart(2, '0')}/${year}` } as Content;
  }
}
