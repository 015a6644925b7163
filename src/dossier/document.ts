import type { Day } from '../values/day';
import type { Path } from '../values/fault';
import { bookShape, plantShape, routeBookShape } from './documents/books';
import { instructionShape, laShape, noticeShape, radioCoverageShape, type ReviewDone } from './documents/bulletins';
import { lineShape, placeShape, workplaceShape } from './documents/infrastructure';
import { type Reading, readShape } from './shapes/read-shape';
import type { Group, ValueOf } from './shapes/shape';

export const FORMAT = 'bebu/1';

/** Every kind of document: its list in a dossier file, its shape, and the fields that make its key. */
export const KINDS = {
  line: { list: 'lines', plural: 'Strecken', shape: lineShape, keyFields: ['number'] },
  place: { list: 'places', plural: 'Betriebsstellen', shape: placeShape, keyFields: ['code'] },
  workplace: { list: 'workplaces', plural: 'Arbeitsplätze', shape: workplaceShape, keyFields: ['code'] },
  book: { list: 'books', plural: 'Betriebsstellenbücher', shape: bookShape, keyFields: ['code'] },
  plant: { list: 'plants', plural: 'Anlagenbestand', shape: plantShape, keyFields: ['book'] },
  'route-book': {
    list: 'routeBooks',
    plural: 'Angaben für das Streckenbuch',
    shape: routeBookShape,
    keyFields: ['line'],
  },
  notice: { list: 'notices', plural: 'Betriebliche Mitteilungen', shape: noticeShape, keyFields: ['id'] },
  instruction: { list: 'instructions', plural: 'Aufträge', shape: instructionShape, keyFields: ['book', 'number'] },
  'radio-coverage': { list: 'radioCoverage', plural: 'Funkversorgung', shape: radioCoverageShape, keyFields: ['line'] },
  la: { list: 'la', plural: 'La-Einträge', shape: laShape, keyFields: ['line', 'number'] },
} as const;

export type Subject = keyof typeof KINDS;
export const SUBJECTS = Object.keys(KINDS) as Subject[];
export const isSubject = (value: string): value is Subject => Object.hasOwn(KINDS, value);
export const shapeOf = (subject: Subject): Group => KINDS[subject].shape;

type Contents = { [S in Subject]: ValueOf<(typeof KINDS)[S]['shape']> };
export type Content<S extends Subject = Subject> = Contents[S];

export type Line = Content<'line'>;
export type Place = Content<'place'>;
export type Workplace = Content<'workplace'>;
export type Book = Content<'book'>;
export type Instruction = Content<'instruction'>;
export type LaEntry = Content<'la'>;

export interface DocumentId<S extends Subject = Subject> {
  subject: S;
  /** `MBAI`, `5622`; for an instruction `MBAI/08/2013`, for a La entry `5622/804`. */
  key: string;
}

export interface Origin {
  file: string;
  /** The line of the file on which this part of the document stands. */
  lineOf(path: Path): number;
}

interface DocumentOf<S extends Subject> extends DocumentId<S> {
  content: Content<S>;
  /** Set where it was read from a file. */
  origin?: Origin;
  /** Set where it was read from the store. */
  edition?: number;
  /** From the store: the day on which the document's first edition took effect. */
  firstDay?: Day;
}

/** One edition of one document. Testing `subject` narrows `content`. */
export type Document<S extends Subject = Subject> = { [K in S]: DocumentOf<K> }[S];

export interface Dossier {
  documents: Document[];
  /** Absent where the dossier says nothing about reviews. */
  reviews?: ReviewDone[];
}

/** `book:MBAI`: one string for a document, wherever it is indexed or named. */
export const refOf = ({ subject, key }: DocumentId): string => `${subject}:${key}`;

export function documentOf<S extends Subject>(subject: S, content: Content<S>): Document<S> {
  const values: Record<string, unknown> = content;
  const keyFields: readonly string[] = KINDS[subject].keyFields;
  return { subject, key: keyFields.map((field) => String(values[field])).join('/'), content };
}

/** Validates a document's content as a file or a request gives it. */
export function readDocument<S extends Subject>(subject: S, input: unknown, path: Path = []): Reading<Document<S>> {
  const { value, faults } = readShape(shapeOf(subject), input, path);
  return faults ? { faults } : { value: documentOf(subject, value as Content<S>) };
}

/** The day on which the document first took effect, whatever editions have followed. */
export function firstDayOf({ content, firstDay }: Document): Day | undefined {
  return ('since' in content ? content.since : undefined) ?? firstDay ?? content.validFrom;
}

/** How pages and findings name a document. */
export function titleOf(document: Document): string {
  const { label } = shapeOf(document.subject);
  switch (document.subject) {
    case 'book':
      return `${label} ${document.content.title ?? document.key}`;
    case 'line':
    case 'place':
    case 'workplace':
      return `${label} ${document.key} ${document.content.name ?? ''}`.trim();
    case 'instruction':
      return `${label} ${document.content.number} (${document.content.book})`;
    case 'la':
      return `${label} ${document.content.number} (Strecke ${document.content.line})`;
    default:
      return `${label} ${document.key}`;
  }
}
