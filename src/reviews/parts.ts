import type { Finding } from '../checks/finding';
import { describeValue, tableOf, type TextTable } from '../dossier/describe';
import { type Document, type DocumentId, firstDayOf, refOf, titleOf } from '../dossier/document';
import { type Annex, bookShape, type Rule } from '../dossier/documents/books';
import { instructionShape, laShape } from '../dossier/documents/bulletins';
import type { Network } from '../dossier/network';
import { type Block, parseBlocks } from '../dossier/prose';
import type { Group } from '../dossier/shapes/shape';
import { digestOf } from '../platform/digest';
import { compareText } from '../values/text';
import type { ReviewId } from './review.entity';

/** One step of a walk: a table or a rule of a book, an instruction, a La entry. */
export interface Part {
  /** Made from the content, so that a part which changes is no longer the one that was confirmed. */
  id: string;
  title: string;
  document: DocumentId;
  /** The fields of the document that it shows, such as `rules[2]`; none for all. */
  fields: string[];
  show(network: Network): Shown;
}

export interface Shown {
  facts?: { label: string; text: string }[];
  prose?: Block[];
  table?: TextTable;
}

type Unnamed = Omit<Part, 'id' | 'document'> & { value: unknown };

const { fields: BOOK } = bookShape;
const GENERAL = ['title', 'issuer', 'places', 'keptAt', 'interlocking', 'validTo'] as const;
const TABLES = [
  'blockSections',
  'signals',
  'crossings',
  'platforms',
  'passengerCrossings',
  'shortOverlaps',
  'radioGaps',
  'permissions',
] as const;

function factsOf(shape: Group, value: Record<string, unknown>, names: readonly string[], network: Network) {
  return names.flatMap((name) => {
    const field = shape.fields[name];
    return field && value[name] !== undefined
      ? { label: field.label, text: describeValue(field, value[name], network) }
      : [];
  });
}

const rulePart = (rule: Rule, index: number): Unnamed => ({
  title: [rule.key, rule.title].filter(Boolean).join(' – ') || 'Regel ohne Überschrift',
  fields: [`rules[${index}]`],
  value: rule,
  show: (network) => ({
    facts: factsOf(BOOK.rules.item, rule, ['about', 'assumes'], network),
    prose: parseBlocks(rule.text),
  }),
});

const annexPart = (annex: Annex, index: number): Unnamed => ({
  title: [`Anlage ${annex.number}`, annex.title].filter(Boolean).join(' – '),
  fields: [`annexes[${index}]`],
  value: annex,
  show: (network) => ({
    facts: factsOf(BOOK.annexes.item, annex, ['date', 'attachment'], network),
    prose: [
      annex.text,
      ...(annex.parts ?? []).flatMap(({ key, title, text }) => [[key, title].filter(Boolean).join(' – '), text]),
    ].flatMap(parseBlocks),
    table: tableOf(BOOK.blockSections, annex.blockSections, network),
  }),
});

function unnamedPartsOf(document: Document): Unnamed[] {
  if (document.subject === 'book') {
    const book = document.content;
    const general: Unnamed = {
      title: 'Allgemeine Angaben',
      fields: [...GENERAL],
      value: GENERAL.map((name) => book[name] ?? null),
      show: (network) => ({ facts: factsOf(bookShape, book, GENERAL, network) }),
    };
    const tables = TABLES.filter((name) => book[name]?.length).map((name): Unnamed => ({
      title: BOOK[name].label,
      fields: [name],
      value: [name, book[name]],
      show: (network) => ({ table: tableOf(BOOK[name], book[name], network) }),
    }));
    return [general, ...tables, ...(book.rules ?? []).map(rulePart), ...(book.annexes ?? []).map(annexPart)];
  }
  if (document.subject !== 'instruction' && document.subject !== 'la') return [];
  const { validFrom, since, ...value } = document.content;
  const shape = document.subject === 'la' ? laShape : instructionShape;
  const names = Object.keys(shape.fields).filter(
    (name) => !['book', 'line', 'number', 'title', 'text', 'topic'].includes(name),
  );
  const [title, text] = document.subject === 'la' ? [] : [document.content.title, document.content.text];
  return [
    {
      title: [titleOf(document), title].filter(Boolean).join(' – '),
      fields: [],
      value,
      show: (network) => ({
        facts: factsOf(shape, { ...value, validFrom: firstDayOf(document) }, names, network),
        prose: parseBlocks(text),
      }),
    },
  ];
}

export function partsOf(document: Document): Part[] {
  const seen = new Map<string, number>();
  return unnamedPartsOf(document).map(({ value, ...part }) => {
    const digest = digestOf([refOf(document), value]).slice(0, 20);
    const repeats = seen.get(digest) ?? 0;
    seen.set(digest, repeats + 1);
    return { ...part, id: `${digest}${repeats}`, document: { subject: document.subject, key: document.key } };
  });
}

/** The book, its instructions in force, or the line's entries that have no end (Ril 406.1202 6 (13)). */
export function documentsUnderReview({ subject, key }: ReviewId, network: Network): Document[] {
  const documents = {
    book: () => [network.get('book', key) ?? []].flat(),
    instructions: () => network.naming('instruction', 'book', key).filter(({ content }) => content.book === key),
    la: () => network.naming('la', 'line', key).filter(({ content }) => content.validTo === undefined),
  }[subject]();
  const yearFirst = ({ key: own }: Document) => own.split('/').reverse().join(' ');
  return documents.toSorted((a, b) => compareText(yearFirst(a), yearFirst(b)));
}

/** That a review is overdue is mended by doing it, and never stands in its way. */
export function isUnderReview({ subject, key }: ReviewId, finding: Finding): boolean {
  if (finding.check === 'review-overdue') return false;
  const { document, books, about } = finding;
  if (subject === 'la') {
    return ['la', 'radio-coverage'].includes(document.subject) && document.key.split('/')[0] === key;
  }
  return books.includes(key) && (subject === 'book' || about.some((token) => /^(instruction|notice):/.test(token)));
}

/** The first part that the finding quotes. */
export function partOfFinding({ evidence, document }: Finding, parts: readonly Part[]): Part | undefined {
  const quotes = (part: Part, side: DocumentId & { field: string }) =>
    refOf(side) === refOf(part.document) &&
    (part.fields.length === 0 || part.fields.some((field) => side.field.startsWith(field)));
  const sides = [{ ...document, field: '' }, ...evidence];
  return sides.flatMap((side) => parts.find((part) => quotes(part, side)) ?? [])[0];
}
