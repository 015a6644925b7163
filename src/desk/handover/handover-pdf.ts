import { Download } from '../../platform/http/answers';
import { drawPages, PORTRAIT } from '../../platform/pdf/pages';
import { paragraphStrips, type ParagraphStyle } from '../../platform/pdf/paragraph';
import { renderPdf } from '../../platform/pdf/pdf';
import { paginate } from '../../platform/pdf/strips';
import { type Table, tableStrips } from '../../platform/pdf/table';
import { INK } from '../../platform/pdf/type';
import { dayOf, formatInstant } from '../../values/day';
import type { Seat } from '../seats';
import type { Handover } from './handover.entity';
import type { HandoverSheet } from './handovers';
import { byKind } from './open-items';

const BLANK_ROWS = 8;
const BODY: ParagraphStyle = { size: 10, gapAbove: 4 };
const HEADING: ParagraphStyle = { size: 12, font: 'bold', gapAbove: 14, keepsWithNext: true };

const confirmations = ({ giver, givenAt, taker, takenAt }: Handover): string =>
  `Übergeben von ${giver}, ${formatInstant(givenAt)}. ` +
  (takenAt ? `Übernommen von ${String(taker)}, ${formatInstant(takenAt)}.` : 'Noch nicht übernommen.');

/** The handover, and what a dispatcher needs to go on with paper while Bebu is down. */
export async function handoverPdf(seat: Seat, { at, items, latest, nextCode }: HandoverSheet): Promise<Download> {
  const name = `Dienstübergabe ${seat.name}`;
  const edition = `Stand ${formatInstant(at)}`;
  const bytes = await renderPdf({ title: name, createdAt: at, autoFirstPage: false }, (pdf) => {
    const text = (words: string, style = BODY) => paragraphStrips(pdf, { text: words, style }, PORTRAIT.width);
    const table = (content: Table) => tableStrips(pdf, content, PORTRAIT.width);
    const strips = [
      ...text(name, { size: 16, font: 'bold' }),
      ...text(`${edition}. Was danach geschehen ist, steht nicht auf diesem Blatt.`),
      ...byKind(items).flatMap(({ kind, heading, items: rows }) => [
        ...text(heading, kind === 'hold' ? { ...HEADING, color: INK.alert } : HEADING),
        ...table({
          head: [['Was', 'Stand', 'Inhalt']],
          rows: rows.map(({ title, status, text: content }) => [{ text: title, isBold: true }, status, content]),
          shares: [24, 30, 46],
          isMarked: () => kind === 'hold',
        }),
      ]),
      ...(items.length === 0 ? text('Es ist nichts offen.', HEADING) : []),
      ...(latest ? [...text('Letzte Übergabe', HEADING), ...text(confirmations(latest))] : []),
      ...(latest?.note ? text(latest.note) : []),
      ...text('Wenn Bebu ausfällt', HEADING),
      ...text(`Nächster Befehl auf Papier: ${nextCode ?? 'keine Nummer frei'}`, { ...HEADING, gapAbove: 4 }),
      ...text(
        'Sind seit diesem Stand Befehle ausgefertigt worden, zählen Sie nach dem letzten weiter. Überspringen Sie die ' +
          'Nummern Ihrer Dauerbefehle. Tragen Sie jeden Befehl hier ein. Nach dem Ausfall stellt der Administrator ' +
          'den Zähler vor, damit keine Nummer zweimal vergeben wird.',
        { ...BODY, keepsWithNext: true },
      ),
      ...table({
        head: [['Kennung', 'Zug', 'Uhrzeit', 'Befehl', 'Erledigt']],
        rows: Array.from({ length: BLANK_ROWS }, () => ['\n', '', '', '', '']),
        shares: [20, 12, 12, 44, 12],
      }),
    ];
    drawPages(pdf, paginate(strips, PORTRAIT.height), PORTRAIT, { name, edition });
  });
  return new Download(bytes, `Dienstuebergabe-${seat.code}-${dayOf(at)}.pdf`);
}
