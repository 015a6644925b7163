import { type Document, firstDayOf, type LaEntry } from '../../dossier/document';
import { type Day, laterDay } from '../../values/day';
import { Km } from '../../values/km';
import { groupBy } from '../../values/lists';
import { Stretch } from '../../values/stretch';
import type { LaRow } from '../kinds/bulletin-tables';
import type { Located } from './locate-la';

export type Verdict =
  /** It cannot be a draft before a question is answered. */
  | { is: 'held'; located: Located }
  /** It ended before Bebu knew of it. */
  | { is: 'past'; located: Located }
  | { is: 'unchanged'; located: Located; standing: Document<'la'> }
  | { is: 'added' | 'changed'; located: Located; standing?: Document<'la'>; content: LaEntry & { validFrom: Day } };

export interface MatchContext {
  /** The lines' entries, ended ones too. Where one has an open draft, that follows its edition in the list. */
  standing: readonly Document<'la'>[];
  today: Day;
  /** The file's columns. What it has no column for stays as it is. */
  fields: readonly string[];
  /** After an answer, an entry takes its places from the file and keeps whatever else has been edited since. */
  placesOnly?: boolean;
}

type Entry = Omit<LaRow, 'laNumber' | 'placeNames'>;

const placesOf = ({ between, place }: Entry): string => [between?.toSorted(), place].join();
const stretchOf = ({ fromKm, toKm }: Entry) => (fromKm && toKm ? Stretch.between(fromKm, toKm) : undefined);
const spotOf = (entry: Entry): string =>
  [entry.line, entry.direction, entry.kind, stretchOf(entry)?.toString() ?? placesOf(entry)].join('|');

/** A length that only repeats the distance between the two km says nothing new. */
function ownLength(entry: Entry): number | undefined {
  const distance = entry.fromKm && entry.toKm && Math.abs(Km.parse(entry.toKm).metres - Km.parse(entry.fromKm).metres);
  return entry.length === distance ? undefined : entry.length;
}

function says(entry: Entry, today: Day): string {
  const { speed, peculiarity, appliesTo, note, validTo } = entry;
  const end = validTo && laterDay(validTo, today);
  return JSON.stringify([placesOf(entry), ownLength(entry), speed, peculiarity, appliesTo, note, end]);
}

function amended(old: LaEntry, row: LaRow, { fields, placesOnly }: MatchContext): LaEntry {
  const places = (row.between ?? row.place) ? { between: row.between, place: row.place } : {};
  if (placesOnly) return { ...old, ...places };
  const given = <K extends 'note' | 'appliesTo' | 'validTo'>(field: K, ...columns: string[]) =>
    [field, ...columns].some((column) => fields.includes(column)) ? row[field] : (row[field] ?? old[field]);
  const { speed, peculiarity } = row;
  const length = fields.includes('length') ? row.length : (row.length ?? old.length);
  const texts = { peculiarity, appliesTo: given('appliesTo'), note: given('note') };
  return { ...old, ...places, length, speed, ...texts, validTo: given('validTo', 'lastDay') };
}

/** A change takes effect today at the earliest, so an earlier first day goes into `since`, and an earlier end waits. */
function dated(entry: LaEntry, firstDay: Day | undefined, today: Day): LaEntry & { validFrom: Day } {
  const validFrom = laterDay(laterDay(today, firstDay), entry.validFrom);
  const since = firstDay !== undefined && (firstDay <= today || firstDay < validFrom) ? firstDay : undefined;
  return { ...entry, validFrom, since, validTo: entry.validTo && laterDay(entry.validTo, validFrom) };
}

/** Hands out numbers on each line: the file's where it is free, else the next above all. */
function numbering(standing: readonly Document<'la'>[], rows: readonly Located[]) {
  const taken = new Set(standing.map(({ key }) => key));
  const highest = new Map<string | undefined, number>();
  for (const { line, number = 0 } of [...standing.map(({ content }) => content), ...rows.map(({ value }) => value)]) {
    highest.set(line, Math.max(highest.get(line) ?? 0, number));
  }
  return (line: string, wanted: number | undefined): number => {
    const number = wanted === undefined || taken.has(`${line}/${wanted}`) ? (highest.get(line) ?? 0) + 1 : wanted;
    highest.set(line, Math.max(highest.get(line) ?? 0, number));
    taken.add(`${line}/${number}`);
    return number;
  };
}

/** Pairs rows with entries by line, direction, stretch, kind and first day. Of several, those that agree pair first. */
function pair(rows: readonly Located[], context: MatchContext): Map<Located, Document<'la'>> {
  const { today } = context;
  const latest = new Map(context.standing.map((document) => [document.key, document]));
  const bySpot: Map<string, Document<'la'>[]> = groupBy(latest.values(), ({ content }) => spotOf(content));
  const pairs = new Map<Located, Document<'la'>>();
  for (const mustAgree of [true, false]) {
    for (const located of rows.filter((row) => !pairs.has(row))) {
      const { value } = located;
      const candidates = bySpot.get(spotOf(value)) ?? [];
      const index = candidates.findIndex((entry) => {
        const { content } = entry;
        const agrees = says(amended(content, value, { ...context, placesOnly: false }), today) === says(content, today);
        const hasEnded = content.validTo !== undefined && content.validTo <= today;
        const isSameDay = value.validFrom === undefined ? agrees || !hasEnded : value.validFrom === firstDayOf(entry);
        return isSameDay && (agrees || !mustAgree);
      });
      for (const entry of index < 0 ? [] : candidates.splice(index, 1)) pairs.set(located, entry);
    }
  }
  return pairs;
}

export function matchLa(rows: readonly Located[], context: MatchContext): Verdict[] {
  const { today } = context;
  const pairs = pair(rows, context);
  const numberOn = numbering(context.standing, rows);
  return rows.map((located): Verdict => {
    const { laNumber, placeNames, line, ...value } = located.value;
    const standing = pairs.get(located);
    if (standing) {
      const content = amended(standing.content, located.value, context);
      // A name that fits nothing needs no answer where the entry has its places already.
      const asked = (standing.content.between ?? standing.content.place) ? { ...located, open: [] } : located;
      if (says(content, today) === says(standing.content, today)) return { is: 'unchanged', located: asked, standing };
      return { is: 'changed', located: asked, standing, content: dated(content, firstDayOf(standing), today) };
    }
    if (value.validTo !== undefined && value.validTo <= today) return { is: 'past', located: { ...located, open: [] } };
    if (line === undefined || (value.fromKm ?? value.between ?? value.place) === undefined)
      return { is: 'held', located };
    const entry = { ...value, line, number: numberOn(line, value.number) };
    return { is: 'added', located, content: dated(entry, value.validFrom, today) };
  });
}
