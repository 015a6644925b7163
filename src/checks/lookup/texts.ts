import type { Document } from '../../dossier/document';
import type { Rule } from '../../dossier/documents/books';
import type { Network } from '../../dossier/network';
import { tidyKey } from '../../values/citation';
import type { Check, Context, Observation, Observations } from '../check';
import { type Side, stating } from '../quote';
import { entriesOf, type Entry, itemsOf, whole } from './entries';
import { tidyToken, tokenOf } from './tokens';

const WORDED_FIELDS = ['key', 'title', 'text', 'note', 'peculiarity', 'appliesTo', 'notifiedBy'] as const;
const EXCERPT_REACH = 70;

type Worded = Pick<Rule, 'topic' | 'about' | 'assumes'> & Partial<Record<(typeof WORDED_FIELDS)[number], string>>;

/** A part of a document that has words of its own: a rule, an annex, an instruction, a note. */
export interface Passage extends Entry<Worded> {
  identity: string[];
  tokens: string[];
  /** Its own, or that of the annex it is part of. */
  topic: string | undefined;
}

function passageOf(network: Network, entry: Entry<Worded>, within: string[] = [], topicAbove?: string): Passage {
  const { key, title, about = [], topic = topicAbove } = entry.value;
  const scope = about.map((token) => tidyToken(network, token)).sort();
  // A document is told from others by its own key, and a part of one by its title only where it has nothing else.
  const name = entry.path.length === 0 ? [] : [key === undefined ? (topic ?? title ?? '') : tidyKey(key), ...scope];
  return {
    ...entry,
    topic,
    identity: [...within, ...name],
    tokens: [...within, ...tokenOf('rule', key), ...tokenOf('topic', topic), ...scope],
  };
}

/** The local rules of a book or a route book, or an instruction as a whole. */
export function rulingsOf(network: Network, document: Document<'book' | 'route-book' | 'instruction'>): Passage[] {
  const entries: Entry<Worded>[] =
    document.subject === 'instruction' ? [whole(document)] : entriesOf(document, 'rules');
  return entries.map((entry) => passageOf(network, entry));
}

export const annexPartsOf = (network: Network, book: Document<'book'>): Passage[] =>
  entriesOf(book, 'annexes').flatMap((annex) =>
    itemsOf(annex, 'parts').map((part) => passageOf(network, part, [`annex:${annex.value.number}`], annex.value.topic)),
  );

const named = (entry: Entry<Worded>, token: string): Passage => ({
  ...entry,
  topic: undefined,
  identity: [String(entry.path[0]), token],
  tokens: [token, ...tokenOf('topic', entry.value.topic)],
});

const guardsOf = (document: Document<'book' | 'route-book'>): Passage[] =>
  entriesOf(document, 'passengerCrossings').map((entry) => named(entry, `place:${entry.value.place}`));

function passagesOf(network: Network, document: Document<'book' | 'route-book' | 'instruction' | 'notice' | 'la'>) {
  switch (document.subject) {
    case 'book':
      return [
        passageOf(network, whole(document)),
        ...rulingsOf(network, document),
        ...entriesOf(document, 'annexes').map((annex) => named(annex, `annex:${annex.value.number}`)),
        ...annexPartsOf(network, document),
        ...guardsOf(document),
        ...entriesOf(document, 'radioGaps').map((gap) => named(gap, `line:${gap.value.line}`)),
      ];
    case 'route-book':
      return [...rulingsOf(network, document), ...guardsOf(document)];
    default:
      return [passageOf(network, whole(document))];
  }
}

export interface Text {
  passage: Passage;
  words: string;
  /** The words around a position, as evidence. */
  excerpt: (index: number) => Side;
}

function textOf(passage: Passage, field: string, words: string): Text {
  const excerpt = (index: number) => {
    const [from, to] = [index - EXCERPT_REACH, index + 2 * EXCERPT_REACH];
    const head = from > 0 ? words.slice(from, index).replace(/^\S*/, '…') : words.slice(0, index);
    const tail = to < words.length ? words.slice(index, to).replace(/\s\S*$/, ' …') : words.slice(index);
    return stating(passage.document, [...passage.path, field], (head + tail).replace(/\s+/g, ' ').toWellFormed());
  };
  return { passage, words, excerpt };
}

/** For a check that reads every text of every document. */
export function eachText(
  judge: (text: Text, context: Context) => Iterable<Observation, unknown, undefined>,
): Check['inspect'] {
  function* inspect(document: Parameters<typeof passagesOf>[1], context: Context): Observations {
    for (const passage of passagesOf(context.network, document)) {
      for (const field of WORDED_FIELDS) {
        const words = passage.value[field];
        if (words !== undefined) yield* judge(textOf(passage, field, words), context);
      }
    }
  }
  return { book: inspect, 'route-book': inspect, instruction: inspect, notice: inspect, la: inspect };
}
