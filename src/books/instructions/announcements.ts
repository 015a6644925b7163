import { Injectable } from '@nestjs/common';
import { BEBU_ITSELF } from '../../access/actor';
import { ChangeStore } from '../../change-control/changes/change-store';
import { Drafts } from '../../change-control/changes/drafts';
import { Editions } from '../../change-control/editions/editions';
import { Publisher } from '../../change-control/editions/publisher';
import { Inspector } from '../../change-control/inspector';
import { differences } from '../../change-control/pages/reading/differences';
import type { Records } from '../../checks/finding';
import { refOf } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import { Database } from '../../platform/database';
import { Wordings } from '../../shipped/wording';
import { formatDay } from '../../values/day';
import { InstructionNumbers } from './instruction-numbers';

const MOST_LISTED = 40;
const VERBS = { added: 'neu', removed: 'entfällt', changed: 'geändert' };

/** Staff hear of each update of their book through an instruction (Ril 412.0110 3 (3)). Bebu drafts it. */
@Injectable()
export class Announcements {
  private readonly wording = new Wordings().file('instructions/announcement');

  constructor(
    private readonly db: Database,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
    private readonly numbers: InstructionNumbers,
    publisher: Publisher,
    inspector: Inspector,
  ) {
    publisher.onPublished(async (published) => {
      for (const { document, changeId, edition } of published) {
        if (document.subject === 'book' && changeId && edition > 1) await this.draft(changeId, edition);
      }
    });
    inspector.addRecords((network) => this.updatesIn(network));
  }

  private async draft(changeId: string, edition: number): Promise<void> {
    const change = await this.changes.get(changeId);
    const { key: book, validFrom, reason } = change;
    const base = await this.editions.numbered(change, change.baseEdition);
    const network = await this.editions.networkAround([refOf(change)], validFrom);
    const parts = differences('book', base?.content, change.content, network).map(({ name, kind, fields }) =>
      name ? `${name}: ${VERBS[kind]}` : `${fields.map(({ label }) => label).join(', ')}: geändert`,
    );
    const content = {
      book,
      number: await this.numbers.nextInBook(book, validFrom),
      announces: edition,
      title: `Ausgabe ${edition} des Betriebsstellenbuchs`,
      text: this.wording({
        ...{ edition, reason, day: formatDay(validFrom) },
        parts: parts.slice(0, MOST_LISTED),
        more: Math.max(0, parts.length - MOST_LISTED),
      }),
    };
    const proposal = { content, validFrom, reason: `Hinweis auf Ausgabe ${edition}: ${reason}` };
    await this.drafts.draft({ subject: 'instruction', ...proposal }, BEBU_ITSELF, { owner: change.author });
  }

  private async updatesIn(network: Network): Promise<Records> {
    const updates = await this.db.query<NonNullable<Records['updates']>[number]>(
      `SELECT key AS book, number AS edition, valid_from AS "validFrom", EXISTS (
         SELECT FROM mention JOIN edition said ON said.ref = mention.document
         WHERE mention.ref = book.ref AND said.subject = 'instruction' AND said.valid_from <= $2
           AND said.content @> jsonb_build_object('book', book.key, 'announces', book.number)
       ) AS "isAnnounced"
       FROM edition book
       WHERE subject = 'book' AND key = ANY ($1) AND number > 1 AND change_id IS NOT NULL AND valid_from <= $2`,
      [network.all('book').map(({ key }) => key), network.day],
    );
    return { updates };
  }
}
