import { stretchesOfBook } from '../../checks/lookup/lines';
import { type Book, type Document, documentOf, type Place } from '../../dossier/document';
import type { BlockSection, Crossing } from '../../dossier/documents/equipment';
import { isOfKind } from '../../dossier/geography';
import { Network } from '../../dossier/network';
import type { Day } from '../../values/day';
import { Km } from '../../values/km';
import type { RegisteredCrossing, RegisteredLine, RegisteredPlace } from '../kinds/register-tables';
import { isOutOfService, lineFrom, oncePerLine, placeFrom } from '../register/as-documents';

/** The register's rows for every line on which one of the chosen places lies. */
export interface Extract {
  places: readonly RegisteredPlace[];
  lines: readonly RegisteredLine[];
  crossings: readonly RegisteredCrossing[];
}

export interface Sketch {
  book: Book;
  /** The lines and places that are new, and the stored places that lack their km on one of the lines. */
  others: Document<'line' | 'place'>[];
  /** The places as they would be. */
  network: Network;
  /** Each line with the places that the book touches on it, in rising km. */
  lines: { number: string; name?: string; places: RegisteredPlace[] }[];
}

const isOf = (row: RegisteredPlace, ...kinds: string[]): boolean =>
  isOfKind({ code: row.code, kind: row.kind }, ...kinds);
const byKm = (a: { km: string }, b: { km: string }): number => Km.compare(Km.parse(a.km), Km.parse(b.km));

/** Bebu's own guess at where block sections end. The register says nothing about the block. */
const endsSection = (row: RegisteredPlace): boolean => isOf(row, 'Bf', 'Abzw', 'Üst');

/** Borders between regions and the like are rows of the register too, but no Betriebsstellen. */
const isOperated = (row: RegisteredPlace): boolean =>
  row.kind === undefined || endsSection(row) || isOf(row, 'Bft', 'Hp', 'Hst', 'Bk', 'Anst', 'Awanst', 'Dkst');

/** On one line: the sections at each chosen place, the places in them, and those of them between two chosen ones. */
function along(line: string, rows: readonly RegisteredPlace[], chosen: readonly string[]) {
  const isChosen = ({ code }: RegisteredPlace) => chosen.includes(code);
  const inOrder = rows
    .filter((one) => one.line === line && (isChosen(one) || (isOperated(one) && !isOutOfService(one))))
    .sort(byKm);
  // A line may begin or end in a part of a large station.
  const isEnd = (one: RegisteredPlace, index: number) =>
    endsSection(one) || (isOf(one, 'Bft') && (isChosen(one) || index === 0 || index === inOrder.length - 1));
  const ends = inOrder.flatMap((one, index) => (isEnd(one, index) ? [index] : []));
  const spans = ends
    .slice(1)
    .map((to, index) => inOrder.slice(ends[index], to + 1))
    .filter((span) => span.some(isChosen));
  const inner = spans.filter((span) => [span[0], span.at(-1)].every((end) => end && isChosen(end)));
  return {
    sections: spans.map((span): BlockSection => ({ line, between: [span[0]?.code ?? '', span.at(-1)?.code ?? ''] })),
    number: line,
    met: inOrder.filter((one) => isChosen(one) || spans.some((span) => span.includes(one))),
    enclosed: inner.flat().map(({ code }) => code),
  };
}

/** DB's list calls a crossing by its km and its line, `Bü 25.23 Kiel - Flensburg`, which is no name. */
const ownName = (name: string | undefined) => (/^Bü -?[\d.]+ .* - /.test(name ?? '') ? undefined : name);

/** One crossing for each km: of a road and the footpath beside it, the one whose protection is known. */
function crossingsIn(network: Network, book: Book, line: string, rows: readonly RegisteredCrossing[]): Crossing[] {
  const area = stretchesOfBook(network, documentOf('book', book), line);
  const byPlace = new Map<string, Crossing>();
  for (const { km, name, protection } of rows.filter((row) => row.line === line).sort(byKm)) {
    if (!area.some((stretch) => stretch.contains(Km.parse(km)))) continue;
    const known = byPlace.get(km)?.protection;
    if (known === undefined || (known === 'none' && protection))
      byPlace.set(km, { line, km, name: ownName(name), protection });
  }
  return [...byPlace.values()];
}

/** A first book for the chosen places. A stored line or place is never overwritten: at most it gains a km. */
export function sketchBook(
  head: Book & { places: string[] },
  extract: Extract,
  stored: readonly Document[],
  day: Day,
): Sketch {
  const rows = oncePerLine(extract.places);
  const lines = [...new Set(rows.filter(({ code }) => head.places.includes(code)).map(({ line }) => line))].sort();
  const parts = lines.map((line) => along(line, rows, head.places));
  const find = <S extends 'line' | 'place'>(subject: S, key: string) =>
    stored.find((document) => document.subject === subject && document.key === key) as Document<S> | undefined;

  const others: Sketch['others'] = lines
    .filter((line) => !find('line', line))
    .map((line) => documentOf('line', lineFrom(line, extract.lines)));
  const places: Place[] = [];
  for (const code of new Set([...head.places, ...parts.flatMap(({ met }) => met.map((row) => row.code))])) {
    const [registered, known] = [placeFrom(code, rows), find('place', code)?.content];
    const place = known ? { ...known, km: { ...registered.km, ...known.km } } : registered;
    if (Object.keys(place.km ?? {}).length > Object.keys(known?.km ?? {}).length)
      others.push(documentOf('place', place));
    places.push({ ...place, validFrom: undefined, validTo: undefined });
  }
  const book: Book = {
    ...head,
    places: [...new Set([...head.places, ...parts.flatMap(({ enclosed }) => enclosed)])],
    blockSections: parts.flatMap(({ sections }) => sections),
  };
  const network = new Network(
    places.map((place) => documentOf('place', place)),
    day,
  );
  // Without any crossing of these lines in the register, the list stays unknown rather than empty.
  const crossings = lines.flatMap((line) => crossingsIn(network, book, line, extract.crossings));
  return {
    book: extract.crossings.length > 0 ? { ...book, crossings } : book,
    others,
    network,
    lines: parts.map(({ number, met }) => ({ number, name: lineFrom(number, extract.lines).name, places: met })),
  };
}
