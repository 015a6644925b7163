import {
  type Fact,
  type ItemTable,
  ruleHeading,
  factsOf,
  itemTable,
  BOOK_TABLES,
} from '../change-control/pages/reading/in-words';
import type { Finding } from '../checks/finding';
import { type Document, type DocumentId, firstDayOf, refOf, titleOf } from '../dossier/document';
import { type Annex, bookShape, type Rule } from '../dossier/documents/books';
import { instructionShape, laShape } from '../dossier/documents/bulletins';
import type { Network } from '../dossier/network';
import { type Block, parseBlocks } from '../dossier/prose';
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
  facts?: Fact[];
  prose?: Block[];
  table?: ItemTable;
}

type Unnamed = Omit<Part, 'id' | 'document'> & { value: unknown };

const { fields: BOOK } = bookShape;
const GENERAL = ['title', 'issuer', 'places', 'keptAt', 'interlocking', 'validTo'] as const;

const among = (names: readonly string[]) => (name: string) => names.includes(name);

const rulePart = (rule: Rule, index: number): Unnamed => ({
  title: ruleHeading(rule),
  fields: [`rules[${index}]`],
  value: rule,
  show: (network) => ({
    facts: factsOf(BOOK.rules.item, rule, network, among(['about', 'assumes'])),
    prose: parseBlocks(rule.text),
  }),
});

const annexPart = (annex: Annex, index: number): Unnamed => ({
  title: [`Anlage ${annex.number}`, annex.title].filter(Boolean).join(' – '),
  fields: [`annexes[${index}]`],
  value: annex,
  show: (network) => ({
    facts: factsOf(BOOK.annexes.item, annex, network, among(['date', 'attachment'])),
    prose: [annex.text, ...(annex.parts ?? []).flatMap((part) => [ruleHeading(part), part.text])].flatMap(parseBlocks),
    table: itemTable(BOOK.blockSections, annex.blockSections, network),
  }),
});

function unnamedPartsOf(document: Document): Unnamed[] {
  if (document.subject === 'book') {
    const book = document.content;
    const general: Unnamed = {
      title: 'Allgemeine Angaben',
      fields: [...GENERAL],
      value: GENERAL.map((name) => book[name] ?? null),
      show: (network) => ({ facts: factsOf(bookShape, book, network, among(GENERAL)) }),
    };
    const tables = BOOK_TABLES.filter(({ name }) => (book[name] as unknown[] | undefined)?.length).map(
      ({ name, shape }): Unnamed => ({
        title: shape.label,
        fields: [name],
        value: [name, book[name]],
        show: (network) => ({ table: itemTable(shape, book[name], network) }),
      }),
    );
    return [general, ...tables, ...(book.rules ?? []).map(rulePart), ...(book.annexes ?? []).map(annexPart)];
  }
  if (document.subject !== 'instruction' && document.subject !== 'la') return [];
  const { validFrom, since, ...value } = document.content;
  const shape = document.subject === 'la' ? laShape : instructionShape;
  const isShownElsewhere = among(['book', 'line', 'number', 'title', 'text']);
  const [title, text] = document.subject === 'la' ? [] : [document.content.title, document.content.text];
  return [
    {
      title: [titleOf(document), title].filter(Boolean).join(' – '),
      fields: [],
      value,
      show: (network) => ({
        facts: factsOf(
          shape,
          { ...value, validFrom: firstDayOf(document) },
          network,
          (name) => !isShownElsewhere(name),
        ),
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
