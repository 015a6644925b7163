import { BOOK_TABLES, ruleHeading } from '../../change-control/pages/reading/in-words';
import { describeValue } from '../../dossier/describe';
import type { Book } from '../../dossier/document';
import { type Annex, bookShape } from '../../dossier/documents/books';
import { ruling } from '../../dossier/documents/common-fields';
import type { Network } from '../../dossier/network';
import { formatDay } from '../../values/day';
import { compareText } from '../../values/text';
import { type BookLayout, inModuleOrder } from './book-layout';
import { labelled, listNote, listRows, passage, prosePassages, rowPassages, type Section } from './passages';
import { radioGapRule } from './radio-gap-rule';

const { fields } = bookShape;

/** The radio gaps are printed as the rule that follows from them. */
const PLANT_TABLES = BOOK_TABLES.filter(({ name }) => name !== 'radioGaps');

export const chapter = (text: string, startsPage = true) => passage('chapter', text, { level: 0, startsPage });

const annexesOf = ({ annexes = [] }: Book): Annex[] =>
  annexes.toSorted((a, b) => compareText(String(a.number), String(b.number)));

/** Ril 412.0110 2 (5) a), without the days, which differ in every edition. */
function titlePage(book: Book, network: Network): Section {
  const places = book.places?.length ? describeValue(fields.places, book.places, network) : undefined;
  return {
    id: 'title',
    passages: [
      passage('issuer', book.issuer ?? ''),
      passage('kind', 'Betriebsstellenbuch für'),
      passage('title', book.title ?? places ?? book.code),
      ...labelled('cover', 'Betriebsstellen:', places),
    ],
  };
}

/** Ril 412.0110 2 (5) d) and e). A book that does not say where it is kept lies at the desks that work by it. */
function registers(book: Book, network: Network): Section[] {
  const annexes = annexesOf(book).map(({ number, title, date }) => [
    String(number),
    title ?? '',
    date ? formatDay(date) : '',
  ]);
  const desks = network.naming('workplace', 'book', book.code).map(({ key, content }) => content.name ?? key);
  const keptAt = (book.keptAt ?? desks.sort(compareText)).map((text) => passage('item', text, { marker: '–' }));
  return [
    {
      id: 'annex-list',
      passages: [
        chapter('Verzeichnis der Anlagen', false),
        ...(annexes.length > 0 ? rowPassages(['Anlage', 'Titel', 'Stand'], annexes) : [passage('body', 'Keine.')]),
      ],
    },
    {
      id: 'kept-at',
      passages: [
        chapter('Verzeichnis der Stellen, auf denen das Betriebsstellenbuch ausgelegt ist', false),
        ...(keptAt.length > 0 ? keptAt : [passage('body', 'Nicht angegeben.')]),
      ],
    },
  ];
}

/** Empty parts are left out: Ril 412.0110 1 (2) forbids saying that nothing is ruled. */
function plant(book: Book, network: Network): Section[] {
  const { interlocking } = fields;
  const parts = [
    { ...interlocking, passages: labelled('body', '', describeValue(interlocking, book.interlocking, network)) },
    ...PLANT_TABLES.map(({ name, shape }) => ({ ...shape, passages: listRows(shape, book[name], network) })),
  ]
    .filter(({ passages }) => passages.length > 0)
    .map(({ label, passages }) => ({ id: label, passages: [passage('heading', label, { level: 1 }), ...passages] }));
  return parts.length > 0 ? [{ id: 'plant', passages: [chapter('Anlagen und Einrichtungen')] }, ...parts] : [];
}

function rules(book: Book, network: Network, layout: BookLayout): Section[] {
  const radioRule = radioGapRule(book, network, layout);
  const modules = inModuleOrder([...(radioRule ? [radioRule] : []), ...(book.rules ?? [])], layout);
  const sections = modules.flatMap(({ module, rules: own }) => [
    {
      id: `module ${module ?? ''}`,
      passages: [passage('heading', module ? `Zu Richtlinie ${module}` : 'Weitere Regeln', { level: 1 })],
    },
    ...own.map((rule) => ({
      id: `rule ${rule.key ?? rule.title ?? ''}`,
      passages: [
        passage('rule', ruleHeading(rule), { level: 2 }),
        ...listNote(ruling.about, rule.about, network),
        ...listNote(ruling.assumes, rule.assumes, network),
        ...prosePassages(rule.text),
      ],
    })),
  ]);
  return sections.length > 0 ? [{ id: 'rules', passages: [chapter('Örtliche Regeln')] }, ...sections] : [];
}

function annex({ number, title, date, text, blockSections, parts = [], attachment }: Annex, network: Network): Section {
  return {
    id: `annex ${number}`,
    passages: [
      chapter(`Anlage ${number}${title ? ` – ${title}` : ''}`),
      ...labelled('note', 'Stand:', date && formatDay(date)),
      ...prosePassages(text),
      ...listRows(fields.blockSections, blockSections, network),
      ...parts.flatMap((part) => [passage('rule', ruleHeading(part), { level: 1 }), ...prosePassages(part.text)]),
      ...(attachment ? [{ kind: 'file' as const, ...attachment }] : []),
    ],
  };
}

/** All that one edition says, in the order of print. The table of updates and the contents follow the first section. */
export function composeBook(book: Book, network: Network, layout: BookLayout): Section[] {
  return [
    titlePage(book, network),
    ...registers(book, network),
    ...plant(book, network),
    ...rules(book, network, layout),
    ...annexesOf(book).map((one) => annex(one, network)),
  ];
}
