import type { Book } from '../../dossier/document';
import type { Signal } from '../../dossier/documents/equipment';
import { isOfKind, sectionOfSignal } from '../../dossier/geography';
import { signalIdentity } from '../../values/codes';
import type { Phrase } from '../../values/phrase';
import type { SignalField } from '../content/instruction';
import { booksAround, booksOfDesk, type Desk, deskName, ownBook, placesControlled } from './desk';

/** A book that lists signals at all lists these. */
const MAIN_KINDS = ['Esig', 'Zsig', 'Asig', 'Bksig', 'Sbk'];
const STATION_KINDS = ['Esig', 'Zsig', 'Asig', 'Sperrsig'];

/** An order writes a book's Zbk as Sbk, and "Höhe Esig" names the Esig beside the track. */
export const plainKind = (kind: string): string => kind.replace(/^Höhe /, '').replace('Zbk', 'Sbk');

export const isStationKind = (kind: string): boolean => STATION_KINDS.includes(plainKind(kind));

const bareName = (name: string): string => signalIdentity(name.replace(/^(Zbk|Sbk|Bksig|[EAZ]sig)\b/i, ''));

interface Listed {
  signal: Signal;
  book: Book;
}

export interface SignalLookup {
  /** Several, where the order does not say which station's it means. */
  found: Signal[];
  /** What the documents say against it. */
  objection?: Phrase;
  /** Set where it is another desk's. */
  controlledElsewhere?: Phrase;
}

function placesOf(desk: Desk, { signal, book }: Listed): readonly string[] {
  if (signal.place !== undefined) return [signal.place];
  return signal.between ?? sectionOfSignal(desk.network, book.blockSections ?? [], signal)?.between ?? [];
}

const desksAt = ({ network }: Desk, place: string): string[] =>
  network
    .naming('workplace', 'place', place)
    .filter(({ content }) => placesControlled(content).includes(place))
    .map(({ key }) => key);

function controllersOf(desk: Desk, { signal, book }: Listed): string[] {
  if (signal.workplace !== undefined) return [signal.workplace];
  const atPlace = signal.place === undefined ? [] : desksAt(desk, signal.place);
  return atPlace.length > 0 ? atPlace : desk.network.naming('workplace', 'book', book.code).map(({ key }) => key);
}

/** The signals that stand where the order says, or else within the desk's reach. */
function signalsThere(desk: Desk, { kind, place }: SignalField): Listed[] {
  const listed = (books: Book[]) => books.flatMap((book) => (book.signals ?? []).map((signal) => ({ signal, book })));
  const all = listed(booksAround(desk));
  if (place !== undefined) {
    const isBeside = (one: Listed) => !isStationKind(kind) && placesOf(desk, one).includes(place);
    return all.filter((one) => one.signal.place === place || (one.signal.place === undefined && isBeside(one)));
  }
  const [own, controlled] = [ownBook(desk), placesControlled(desk.workplace)];
  return all.filter(
    (one) =>
      one.book === own ||
      one.signal.workplace === desk.workplace.code ||
      placesOf(desk, one).some((code) => controlled.includes(code)),
  );
}

/** Whether the books would list such a signal there, if it existed. */
function wouldBeListed(desk: Desk, { kind, place }: SignalField, there: readonly Listed[]): boolean {
  const isOfSameKind = ({ signal }: Listed) => plainKind(signal.kind ?? '') === plainKind(kind);
  if (!MAIN_KINDS.includes(plainKind(kind))) return there.some(isOfSameKind);
  if (place === undefined) {
    return (ownBook(desk)?.signals ?? []).length > 0 || there.some(({ signal }) => signal.place !== undefined);
  }
  if (there.some(({ signal }) => signal.place === place)) return true;
  const book = ownBook(desk);
  if ((book?.signals ?? []).length === 0) return false;
  const isOwnStation =
    placesControlled(desk.workplace).includes(place) && isOfKind(desk.network.content('place', place), 'Bf', 'Bft');
  return !(isOwnStation && isStationKind(kind));
}

function elsewhere(desk: Desk, written: string, controllers: readonly string[]): Phrase | undefined {
  if (controllers.length === 0 || controllers.includes(desk.workplace.code)) return undefined;
  const names = controllers.map((code) => deskName(desk.network, code));
  return {
    en: `${written} is controlled by ${controllers.join(' or ')}, not by ${desk.workplace.code}.`,
    de: `${written} bedient ${names.join(' oder ')}, nicht dieser Arbeitsplatz.`,
  };
}

/** What the books say of a signal that an order names. */
export function lookUpSignal(desk: Desk, named: SignalField): SignalLookup {
  const { kind, name, place } = named;
  const at = place === undefined ? '' : ` (${desk.network.placeName(place)})`;
  const written = `${[kind, name].filter(Boolean).join(' ')}${at}`;
  const there = signalsThere(desk, named);
  const sameName = there.filter(({ signal }) => name !== undefined && bareName(signal.name) === bareName(name));
  const matches = sameName.filter(({ signal }) => plainKind(signal.kind ?? kind) === plainKind(kind));
  if (matches.length > 0) {
    const own = matches.filter((one) => controllersOf(desk, one).includes(desk.workplace.code));
    const meant = own.length > 0 ? own : matches;
    const controllers = [...new Set(meant.flatMap((one) => controllersOf(desk, one)))];
    return { found: meant.map(({ signal }) => signal), controlledElsewhere: elsewhere(desk, written, controllers) };
  }
  const isOfStation = place !== undefined && isStationKind(kind);
  const controlledElsewhere = isOfStation ? elsewhere(desk, written, desksAt(desk, place)) : undefined;
  if (name === undefined || (sameName.length === 0 && !wouldBeListed(desk, named, there))) {
    return { found: [], controlledElsewhere };
  }
  const others = (sameName.length > 0 ? sameName : there)
    .filter(({ signal }) => sameName.length > 0 || plainKind(signal.kind ?? '') === plainKind(kind))
    .map(({ signal }) => `${signal.kind ?? ''} ${signal.name}`.trim());
  const list = [...new Set(others)].slice(0, 8).join(', ');
  const objection = {
    en: `The book has no ${written}.${list && ` It has ${list}.`}`,
    de: `Im Buch steht kein ${written}.${list && ` Dort stehen: ${list}.`}`,
  };
  return { found: [], objection, controlledElsewhere };
}

/** The signals that this desk may order a train past. */
export const signalsOfDesk = (desk: Desk): Signal[] =>
  booksOfDesk(desk)
    .flatMap((book) => (book.signals ?? []).map((signal) => ({ signal, book })))
    .filter((one) => one.signal.kind !== 'Vsig' && !elsewhere(desk, '', controllersOf(desk, one)))
    .map(({ signal }) => signal);
