import type { Line } from '../dossier/document';
import { placesAlong } from '../dossier/geography';
import { type Desk, linesOfDesk } from '../orders/guards/desk';
import { invalid } from '../platform/problem';
import type { Km } from '../values/km';
import { type Direction, Stretch } from '../values/stretch';

export const lineOptions = (desk: Desk): { value: string; label: string }[] =>
  linesOfDesk(desk).map((value) => ({ value, label: `${value} ${desk.network.content('line', value)?.name ?? ''}` }));

/** What follows "Richtung". Dispatchers name a place, but on several lines no one place would be true. */
export function directionNames(desk: Desk): Record<Direction, string> {
  const [line, ...others] = linesOfDesk(desk);
  const along = line === undefined || others.length > 0 ? [] : placesAlong(desk.network, line);
  const [low, ...higher] = along.map(({ place }) => desk.network.placeName(place.code));
  const high = higher.at(-1);
  return low && high ? { a: high, b: low } : { a: 'steigender km', b: 'fallender km' };
}

export function assertKmOn({ number, fromKm, toKm }: Line, km: Km): void {
  if (fromKm === undefined || toKm === undefined || Stretch.between(fromKm, toKm).contains(km)) return;
  throw invalid(['km'], {
    en: `Line ${number} runs from km ${fromKm} to ${toKm}.`,
    de: `Die Strecke ${number} reicht von km ${fromKm} bis ${toKm}.`,
  });
}
