import type { Book } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import { drawPages, PORTRAIT } from '../../platform/pdf/pages';
import { renderPdf } from '../../platform/pdf/pdf';
import { paginate } from '../../platform/pdf/strips';
import { tableStrips } from '../../platform/pdf/table';
import { formatDay, instantOf } from '../../values/day';
import { layoutOn } from './book-layout';
import { chapter, composeBook } from './compose-book';
import { Contents } from './contents';
import { marginBars } from './margin-bars';
import { labelled, passage } from './passages';
import { recordTable, type ReviewRow, type UpdateRow } from './record-table';
import { Typesetter } from './typeset';

export interface BookPrint {
  book: Book;
  /** A draft has no number yet. */
  edition: number | 'draft';
  /** What the margin bars are set against. */
  previous?: Book | undefined;
  /** Gives the names of places and workplaces. */
  network: Network;
  updates?: readonly UpdateRow[];
  reviews?: readonly ReviewRow[];
  /** The annexes' files by their SHA-256 digest. */
  attachments?: ReadonlyMap<string, Buffer>;
}

const BARS_EXPLAINED =
  'Ein Strich am Rand kennzeichnet Zeilen, die gegenüber der vorigen Ausgabe geändert sind. ' +
  'Wo Text weggefallen ist, steht er neben der letzten nicht geänderten Zeile.';

/** The book to Ril 412.0110. The same input gives the same bytes. */
export function renderBookPdf(print: BookPrint): Promise<Buffer> {
  const { book, previous, network, updates = [], reviews = [], attachments = new Map<string, Buffer>() } = print;
  const firstDay = book.validFrom ?? network.day;
  const layout = layoutOn(firstDay);
  const sections = composeBook(book, network, layout);
  const marks = marginBars(previous ? composeBook(previous, network, layout) : sections, sections);
  const name = `Betriebsstellenbuch ${book.title ?? book.code}`;
  const edition = print.edition === 'draft' ? 'Entwurf' : `Ausgabe ${print.edition}`;
  const validFrom = book.validFrom && formatDay(book.validFrom);
  const [title = [], ...body] = sections.map(({ passages }) => passages);
  const cover = [
    ...title,
    ...labelled('cover', 'Gültig ab', validFrom),
    ...labelled('cover', 'Außer Kraft ab', book.validTo && formatDay(book.validTo)),
    passage('cover', `${book.code} · ${edition}`),
  ];

  return renderPdf({ title: `${name}, ${edition}`, createdAt: instantOf(firstDay), autoFirstPage: false }, (pdf) => {
    const contents = new Contents(pdf);
    const typesetter = new Typesetter(pdf, contents, marks, attachments);
    const front = [
      ...typesetter.strips([...cover, chapter('Übersicht der Prüfungen und Aktualisierungen')]),
      ...tableStrips(pdf, recordTable(reviews, updates), PORTRAIT.width),
      ...typesetter.strips(previous ? [passage('body', BARS_EXPLAINED)] : []),
      ...typesetter.strips([chapter('Inhaltsverzeichnis')]),
    ];
    const back = body.flatMap((passages) => typesetter.strips(passages));
    const pages = paginate([...front, ...contents.strips(), ...back], PORTRAIT.height);
    contents.learnPages(pages);
    drawPages(pdf, pages, PORTRAIT, {
      name,
      edition: validFrom ? `${edition} · gültig ab ${validFrom}` : edition,
      ...(print.edition === 'draft' && { warning: 'ENTWURF – nicht freigegeben, nicht für den Betrieb' }),
    });
  });
}
