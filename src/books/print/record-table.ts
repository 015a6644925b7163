import type { Row, Table } from '../../platform/pdf/table';
import { type Day, formatDay } from '../../values/day';
import { compareText } from '../../values/text';

export interface ReviewRow {
  on: Day;
  by?: string | undefined;
}

/** An edition after the first. */
export interface UpdateRow {
  edition: number;
  validFrom: Day;
  /** When and by whom it was worked in. */
  on?: Day | undefined;
  by?: string | undefined;
}

const HEAD: Row[] = [
  [
    { text: 'geprüft', span: 2 },
    { text: 'Aktualisierungen', span: 4 },
  ],
  ['am', 'durch', 'lfd. Nr.', 'gültig ab', 'eingearbeitet am', 'eingearbeitet durch'],
];

const BLANK_ROWS = 3;

/** The issuer's form of Ril 412.0110 2 (5) b), in the order of events, with room for entries by hand. */
export function recordTable(reviews: readonly ReviewRow[], updates: readonly UpdateRow[]): Table {
  const events = [
    ...reviews.map(({ on, by = '' }) => ({ day: on, cells: [formatDay(on), by, '', '', '', ''] })),
    ...updates.map(({ edition, validFrom, on, by = '' }) => ({
      day: on ?? validFrom,
      cells: ['', '', `${edition - 1} (Ausgabe ${edition})`, formatDay(validFrom), on ? formatDay(on) : '', by],
    })),
  ].sort((a, b) => compareText(a.day, b.day));
  const blank = Array.from({ length: BLANK_ROWS }, () => Array<string>(6).fill(''));
  return { head: HEAD, rows: [...events.map(({ cells }) => cells), ...blank], shares: [12, 21, 17, 12, 18, 21] };
}
