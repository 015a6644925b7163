import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { Users } from '../../access/users';
import { draftDocument } from '../../change-control/changes/change.entity';
import { ChangeStore } from '../../change-control/changes/change-store';
import { networkAfter } from '../../change-control/changes/network-after';
import { Attachments } from '../../change-control/editions/attachments';
import { asDocument, type Edition } from '../../change-control/editions/edition.entity';
import { Editions } from '../../change-control/editions/editions';
import { ReviewLog } from '../../change-control/editions/review-log';
import type { Book, Document } from '../../dossier/document';
import { refsOf } from '../../dossier/references';
import { Clock } from '../../platform/clock';
import { Download } from '../../platform/http/answers';
import { notFound } from '../../platform/problem';
import { parseDeskCode } from '../../values/codes';
import { type Day, dayOf } from '../../values/day';
import { attempt } from '../../values/phrase';
import { type BookPrint, renderBookPdf } from './book-pdf';
import type { UpdateRow } from './record-table';

const bookOf = (edition: Edition | undefined) => edition && (asDocument(edition).content as Book);

/** Gathers from the store what a book's PDF shows. */
@Injectable()
export class BookPrinter {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly reviews: ReviewLog,
    private readonly attachments: Attachments,
    private readonly users: Users,
  ) {}

  async inForce(code: string, day = this.clock.today()): Promise<Download> {
    const key = attempt(parseDeskCode, code);
    if (key === undefined) throw notFound({ en: 'such book', de: 'Dieses Buch' });
    const book = await this.editions.inForce({ subject: 'book', key }, day);
    return this.published(book, book.edition ?? 1, day);
  }

  /** The book as the change would make it, or once that is approved, as it has made it. */
  async ofChange(id: string): Promise<Download> {
    const change = await this.changes.get(id);
    const book = draftDocument(change);
    if (book.subject !== 'book')
      throw notFound({ en: 'PDF of a change to anything but a book', de: 'Ein PDF dieser Änderung' });
    if (change.edition !== null) return this.published(book, change.edition, change.validFrom);
    const history = await this.historyUpTo(book, change.baseEdition);
    const network = await networkAfter(this.editions, await this.changes.bundleOf(change), change.validFrom);
    return this.print(book, history, { network, edition: 'draft', previous: bookOf(history.at(-1)) });
  }

  private async published(book: Document<'book'>, edition: number, day: Day): Promise<Download> {
    const history = await this.historyUpTo(book, edition);
    // Of two editions with one first day the staff may never see the first, so the bars show the changes of both.
    const dayBefore = history.findLast(({ validFrom }) => validFrom !== (book.content.validFrom ?? null));
    const previous = history.length > 1 ? bookOf(dayBefore ?? history[0]) : undefined;
    return this.print(book, history, {
      network: await this.editions.networkAround(refsOf(book), day),
      edition,
      previous,
    });
  }

  private async historyUpTo(book: Document, edition: number): Promise<Edition[]> {
    const history = await this.editions.history(book);
    return history.slice(0, history.findIndex(({ number }) => number === edition) + 1);
  }

  private async print(
    book: Document<'book'>,
    history: Edition[],
    own: Pick<BookPrint, 'network' | 'edition' | 'previous'>,
  ) {
    const files = await this.attachments.find(
      book.content.annexes?.flatMap((one) => one.attachment?.sha256 ?? []) ?? [],
    );
    const bytes = await renderBookPdf({
      ...own,
      book: book.content,
      updates: await this.updateRows(history.slice(1)),
      reviews: (await this.reviews.until(own.network.day, [book.key])).filter(({ subject }) => subject === 'book'),
      attachments: new Map(files.map(({ sha256, bytes: content }) => [sha256, content])),
    });
    const edition = own.edition === 'draft' ? 'Entwurf' : `Ausgabe ${own.edition}`;
    return new Download(bytes, `Betriebsstellenbuch ${book.key} ${edition}.pdf`);
  }

  /** Of an edition that was taken over as it was, nobody knows who worked it in. */
  private async updateRows(updates: Edition[]): Promise<UpdateRow[]> {
    const changes = await this.changes.find({ id: In(updates.flatMap(({ changeId }) => changeId ?? [])) });
    const nameOf = await this.users.names(changes.map(({ author }) => author));
    return updates.map(({ number, validFrom, changeId, publishedAt }) => {
      const change = changes.find(({ id }) => id === changeId);
      const workedIn = change && { on: dayOf(publishedAt), by: nameOf(change.author) };
      return { edition: number, validFrom: validFrom ?? dayOf(publishedAt), ...workedIn };
    });
  }
}
