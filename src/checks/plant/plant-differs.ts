import type { Document } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import { signalIdentity } from '../../values/codes';
import { groupBy } from '../../values/lists';
import { compareText } from '../../values/text';
import { type Check, type Found, lacking, type Observations } from '../check';
import { entriesOf, type Entry, whole, withFields, withItem } from '../lookup/entries';
import { sectionsOf } from '../lookup/sections';
import { type PlacedSignal, signalsOf } from '../lookup/signals';
import { crossingTokens } from '../lookup/tokens';
import { fieldOf, nameOf, quoting, stating } from '../quote';

type Item = Entry<Record<string, unknown>>;
type Subject = Pick<Found, 'identity' | 'about'>;

/** Blanks, case and the order of a list do not count. */
const folded = (value: unknown): string =>
  Array.isArray(value) ? value.map(folded).sort().join('\n') : signalIdentity(String(value));

function fieldsThatDiffer({ value: written }: Item, { value: built }: Item): string[] {
  // Sbk is also the general name for any automatic block signal.
  const isGeneralName = written.kind === 'Sbk' && built.kind === 'Zbk';
  return Object.keys(built).filter(
    (field) =>
      written[field] !== undefined &&
      written[field] !== built[field] &&
      folded(written[field]) !== folded(built[field]) &&
      !(field === 'kind' && isGeneralName),
  );
}

function differences(network: Network, written: Item, built: Item, { identity, about }: Subject): Found[] {
  return fieldsThatDiffer(written, built).map((field) => ({
    identity: [...identity, field],
    about,
    evidence: [quoting(written, field), quoting(built, field)],
    values: {
      thing: nameOf(network, built),
      written: fieldOf(network, written, field),
      built: fieldOf(network, built, field),
    },
    mend: () => withFields(written, { [field]: built.value[field] }),
  }));
}

/** Of several entries of the book that could be meant, the one most like the plant's is. */
function compare(network: Network, book: Document<'book'>, candidates: Item[], built: Item, subject: Subject): Found[] {
  const [written] = candidates.toSorted(
    (a, b) =>
      fieldsThatDiffer(a, built).length - fieldsThatDiffer(b, built).length ||
      compareText(folded(Object.values(a.value).map(String)), folded(Object.values(b.value).map(String))),
  );
  const list = built.path[0] as 'signals' | 'platforms' | 'crossings';
  const identity = [list, ...subject.identity];
  if (written) return differences(network, written, built, { ...subject, identity });
  const thing = nameOf(network, built);
  return [
    {
      identity,
      about: subject.about,
      evidence: [stating(book, [list], `Kein Eintrag für ${thing}.`), quoting(built)],
      values: { thing },
      mend: () => withItem(whole(book), list, built.value as never),
    },
  ];
}

const couldBeOne = (a: PlacedSignal, b: PlacedSignal): boolean =>
  a.value.place === b.value.place || [a, b].some(({ value }) => value.place === undefined && !value.between);

function* listedItems(network: Network, book: Document<'book'>, plant: Document<'plant'>): Observations {
  const signals = groupBy(signalsOf(network, book), ({ value }) => folded(value.name));
  for (const built of signalsOf(network, plant)) {
    const candidates = signals.get(folded(built.value.name))?.filter((written) => couldBeOne(written, built)) ?? [];
    yield* compare(network, book, candidates, built, { identity: [built.identity], about: built.tokens });
  }
  const platforms = groupBy(entriesOf(book, 'platforms'), ({ value }) => `${value.place}/${folded(value.name)}`);
  const crossings = groupBy(entriesOf(book, 'crossings'), ({ value }) => `${value.line}/${value.km}`);
  for (const built of entriesOf(plant, 'platforms')) {
    const { place, name } = built.value;
    const candidates = platforms.get(`${place}/${folded(name)}`) ?? [];
    yield* compare(network, book, candidates, built, { identity: [place, folded(name)], about: [`place:${place}`] });
  }
  for (const built of entriesOf(plant, 'crossings')) {
    const { line, km } = built.value;
    const candidates = crossings.get(`${line}/${km}`) ?? [];
    const about = [built, ...candidates].flatMap(({ value }) => crossingTokens(network, value));
    yield* compare(network, book, candidates, built, { identity: [line, km], about });
  }
}

function* sharedFields(network: Network, book: Document<'book'>, plant: Document<'plant'>): Observations {
  for (const { key, tokens, inBook, inPlant } of sectionsOf(network, book.key)) {
    if (!inBook || !inPlant) continue;
    // The block type has a check of its own, and the model is its free-text name.
    const { blockType, model, ...value } = inPlant.value;
    yield* differences(network, inBook, { ...inPlant, value }, { identity: ['blockSections', key], about: tokens });
  }
  const [written, built] = [book, plant].map((document): Item => ({
    document,
    path: ['interlocking'],
    value: document.content.interlocking ?? {},
  }));
  if (written && built) yield* differences(network, written, built, { identity: ['interlocking'], about: [] });
}

export const check: Check = {
  name: 'plant-differs',
  title: 'Buch weicht vom Anlagenbestand ab',
  severity: 'error',
  basis: 'Ril 412.0110 3 (3); Untersuchungsbericht Bad Aibling, Feststellung B 2',
  foundWhen:
    'A signal, platform or crossing of the plant is missing in the book, or a field that both give has different ' +
    'values, in a section or the interlocking too.',
  inspect: {
    *book(book, { network }) {
      const plant = network.get('plant', book.key);
      if (!plant) return yield lacking('der Anlagenbestand');
      const { signals, platforms, crossings } = plant.content;
      if (!signals) yield lacking('die Liste der Signale im Anlagenbestand');
      if (!platforms) yield lacking('die Liste der Bahnsteige im Anlagenbestand');
      if (!crossings) yield lacking('die Liste der Bahnübergänge im Anlagenbestand');
      yield* listedItems(network, book, plant);
      yield* sharedFields(network, book, plant);
    },
  },
};
