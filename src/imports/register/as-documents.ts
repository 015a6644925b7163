import type { Line, Place } from '../../dossier/document';
import { Km } from '../../values/km';
import { Stretch } from '../../values/stretch';
import type { RegisteredLine, RegisteredPlace } from '../kinds/register-tables';

// Documents as far as the register can fill them.

/** DB marks a place out of service in its kind: `Bf a.B.` */
export const isOutOfService = ({ kind = '' }: RegisteredPlace): boolean => /\ba\.B\b/.test(kind);

/** Of a place's rows for the tracks of one line, the one for the line as a whole counts. */
export function oncePerLine(rows: readonly RegisteredPlace[]): RegisteredPlace[] {
  const inOrder = rows.toSorted((a, b) => (b.track ?? '').localeCompare(a.track ?? ''));
  return [...new Map(inOrder.map((row) => [`${row.code}|${row.line}`, row])).values()];
}

export function placeFrom(code: string, rows: readonly RegisteredPlace[]): Place {
  const own = oncePerLine(rows.filter((row) => row.code === code));
  return {
    code,
    name: own[0]?.name,
    kind: own[0]?.kind,
    km: Object.fromEntries(own.map(({ line, km }) => [line, km])),
  };
}

export function lineFrom(number: string, rows: readonly RegisteredLine[]): Line {
  const parts = rows.filter((row) => row.number === number);
  const ends = parts.flatMap(({ fromKm, toKm }) => (fromKm && toKm ? [fromKm, toKm] : []));
  const extent = Stretch.spanning(ends.map(Km.parse));
  return {
    number,
    name: parts[0]?.shortName ?? parts[0]?.name,
    fromKm: extent?.from.toString(),
    toKm: extent?.to.toString(),
  };
}
