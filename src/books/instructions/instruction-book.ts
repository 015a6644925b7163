import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Editions } from '../../change-control/editions/editions';
import { streamOf } from '../../change-control/editions/publisher';
import { Inspector } from '../../change-control/inspector';
import { type Document, firstDayOf, titleOf } from '../../dossier/document';
import { Network } from '../../dossier/network';
import { Journal } from '../../journal/journal';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { forbidden } from '../../platform/problem';
import { addDays, type Day, instantOf, isInForce } from '../../values/day';
import { compareText } from '../../values/text';

/** A dispatcher who must know an instruction. */
export interface Reader {
  login: string;
  name: string;
  confirmedAt: Date | null;
}

export interface BookedInstruction {
  document: Document<'instruction'>;
  isInForce: boolean;
  /** Empty unless it is in force. */
  readers: Reader[];
}

const desksOf = (network: Network, book: string): string[] =>
  network.naming('workplace', 'book', book).map(({ key }) => key);

/** The Auftragsbuch, and who has confirmed reading it (Ril 412.0111 3 (2)). An amended instruction is confirmed anew. */
@Injectable()
export class InstructionBook {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly editions: Editions,
    inspector: Inspector,
  ) {
    inspector.addRecords(async (network) => {
      const readers = await this.readersOf(network.all('instruction'), network);
      const lacking = (all: Reader[]) => all.filter(({ confirmedAt }) => !confirmedAt).map(({ name }) => name);
      return { unconfirmed: new Map([...readers].map(([key, all]) => [key, lacking(all)])) };
    });
  }

  /** Every instruction that the book has had or will have, the newest first. */
  async of(book: string, day: Day): Promise<BookedInstruction[]> {
    const documents = await this.editions.around([`book:${book}`], day);
    const own = documents.filter(
      (one): one is Document<'instruction'> => one.subject === 'instruction' && one.content.book === book,
    );
    const readers = await this.readersOf(
      own.filter(({ content }) => isInForce(content, day)),
      new Network(documents, day),
    );
    return own
      .sort((a, b) => compareText(firstDayOf(b) ?? '', firstDayOf(a) ?? '') || compareText(b.key, a.key))
      .map((document) => ({
        document,
        isInForce: readers.has(document.key),
        readers: readers.get(document.key) ?? [],
      }));
  }

  /** The instructions in force for a book that this dispatcher has yet to confirm. */
  async unreadBy({ login }: Actor, book: string): Promise<Document<'instruction'>[]> {
    const all = await this.of(book, this.clock.today());
    return all
      .filter(({ readers }) => readers.some((one) => one.login === login && !one.confirmedAt))
      .map(({ document }) => document);
  }

  /** `edition` is the one that the dispatcher had before them. Confirming twice does nothing more. */
  confirm(book: string, number: string, by: Actor, edition?: number): Promise<void> {
    return this.db.transaction(async () => {
      const today = this.clock.today();
      const current = await this.editions.inForce({ subject: 'instruction', key: `${book}/${number}` }, today);
      const document = (edition === undefined ? undefined : await this.editions.numbered(current, edition)) ?? current;
      const desks = desksOf(await this.editions.networkAround([`book:${book}`], today), book);
      if (!desks.some((desk) => by.workplaces.includes(desk))) {
        throw forbidden({
          en: `None of your workplaces has the book ${book}.`,
          de: 'Das Buch gehört zu keinem Ihrer Arbeitsplätze.',
        });
      }
      const added = await this.db.query(
        'INSERT INTO confirmation (instruction, edition, login, at) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING 1',
        [document.key, document.edition, by.login, this.clock.now()],
      );
      if (added.length === 0) return;
      await this.journal.append({
        stream: streamOf(document),
        actor: by.login,
        action: 'instruction.confirmed',
        summary: `${titleOf(document)}: Kenntnisnahme durch ${by.name}`,
        data: { edition: document.edition },
      });
    });
  }

  /** As it stood at the end of the network's day. */
  private async readersOf(
    instructions: readonly Document<'instruction'>[],
    network: Network,
  ): Promise<Map<string, Reader[]>> {
    const readers = new Map<string, Reader[]>(instructions.map(({ key }) => [key, []]));
    if (instructions.length === 0) return readers;
    const duties = instructions.flatMap(({ key, edition, content }) =>
      desksOf(network, content.book).map((desk) => ({ key, edition, desk })),
    );
    const rows = await this.db.query<Reader & { key: string }>(
      `SELECT DISTINCT duty.key, staff.login, staff.name, confirmation.at AS "confirmedAt"
       FROM jsonb_to_recordset($1) AS duty (key text, edition integer, desk text)
       JOIN (SELECT login, name, unnest(workplaces) AS desk FROM app_user WHERE 'dispatcher' = ANY (roles) AND NOT is_locked AND created_at < $2) staff USING (desk)
       LEFT JOIN confirmation
         ON (instruction, confirmation.edition, confirmation.login) = (duty.key, duty.edition, staff.login) AND at < $2
       ORDER BY staff.name`,
      [JSON.stringify(duties), instantOf(addDays(network.day, 1))],
    );
    for (const { key, ...reader } of rows) readers.get(key)?.push(reader);
    return readers;
  }
}
