import { isOfKind, placesAlong } from '../../dossier/geography';
import { booksOfDesk, type Desk, linesOfDesk, ownBook, placesControlled } from '../../orders/guards/desk';
import { type Leg, reversed } from '../../orders/guards/sections';
import { signalsOfDesk } from '../../orders/guards/signals';
import type { Given } from '../../orders/records/transmission.entity';
import { Km } from '../../values/km';
import { attempt } from '../../values/phrase';
import { Stretch } from '../../values/stretch';
import type { Seat } from '../seats';
import { showPlace, showSignal } from './spelling';
import type { TypedInstruction } from './typed-order';

/** Something in the book that fills several boxes at once. Its label begins with what one would type to find it. */
export interface Pick {
  label: string;
  /** What is typed and fits no label goes into the first that is not empty. */
  boxes: Record<string, string>;
  /** Boxes outside the Befehl. */
  train?: { train: string; location: string };
}

/** From Zugmeldestelle to Zugmeldestelle, in rising km. */
function sectionsOn({ network }: Desk, line: string) {
  const ends = placesAlong(network, line).filter(
    ({ place }) => place.kind === undefined || isOfKind(place, 'Bf', 'Bft', 'Abzw', 'Üst'),
  );
  return ends.flatMap(({ place, km }, index) => {
    const next = ends[index + 1];
    return next ? [{ line, from: place.code, to: next.place.code, stretch: Stretch.between(km, next.km) }] : [];
  });
}

/** Each way over each section that ends at one of the desk's places. */
export function legsOfDesk(desk: Desk): Leg[] {
  const own = placesControlled(desk.workplace);
  return linesOfDesk(desk)
    .flatMap((line) => sectionsOn(desk, line))
    .filter(({ from, to }) => own.includes(from) || own.includes(to))
    .flatMap((leg) => [leg, reversed(leg)]);
}

const between = ({ network }: Seat, { from, to }: Leg): Pick => ({
  label: `${network.placeName(from)} → ${network.placeName(to)}`,
  boxes: { from: showPlace(network, from), to: showPlace(network, to), place: '' },
});

const inside = ({ network }: Seat, place: string): Pick => ({
  label: `${network.placeName(place)}, in der Betriebsstelle`,
  boxes: { from: '', to: '', place: showPlace(network, place) },
});

function crossingPicks(seat: Seat, typed: string): Pick[] {
  const [legs, own] = [legsOfDesk(seat), placesControlled(seat.workplace)];
  const all = booksOfDesk(seat).flatMap((book) => book.crossings ?? []);
  const clicked = all.filter(({ km }) => km === String(attempt(Km.parse, typed)));
  return (clicked.length > 0 ? clicked : all).flatMap(({ line, km, place, name }) => {
    const section = sectionsOn(seat, line).find(({ stretch }) => stretch.contains(Km.parse(km)));
    const isOwn =
      place === undefined
        ? legs.some(({ from, to }) => from === section?.from && to === section.to)
        : own.includes(place);
    if (!isOwn && !ownBook(seat)) return [];
    const ways = section ? [between(seat, section), between(seat, reversed(section))] : [{ label: '', boxes: {} }];
    return (place === undefined ? ways : [inside(seat, place)]).map(({ label, boxes }) => ({
      label: [km, name, label].filter(Boolean).join(' · '),
      boxes: { crossings: km, ...boxes },
    }));
  });
}

function signalPicks(seat: Seat): Pick[] {
  const { network } = seat;
  return signalsOfDesk(seat).map(({ kind, name, place, between: ends, km }) => {
    const where =
      place === undefined ? ends?.map((end) => network.placeName(end)).join(' – ') : network.placeName(place);
    return {
      label: [name, kind, where, km && `km ${km}`].filter(Boolean).join(' · '),
      boxes: { signal: showSignal(network, { kind, name, place }), km: '', place: '' },
    };
  });
}

const withdrawalPicks = (valid: readonly Given[]): Pick[] =>
  valid.map(({ transmission: { train, location, identifier }, order }) => ({
    label: `${train} · ${identifier} · ${order.wording.instructions.map(({ title }) => title).join(', ')}`,
    boxes: { identifier, text: '' },
    train: { train, location },
  }));

/** What the book, or the desk's valid orders, offer for one Befehl. */
export function picksFor(seat: Seat, { befehl, boxes }: TypedInstruction, valid: readonly Given[]): Pick[] {
  const field = (name: string) => befehl.fields?.find((one) => one.name === name);
  const places = () => placesControlled(seat.workplace).map((place) => inside(seat, place));
  if (field('crossings')) {
    const picks = crossingPicks(seat, boxes.from || boxes.place ? '' : (boxes.crossings ?? ''));
    if (picks.length > 0) return picks;
  }
  if (field('identifier')) {
    const phrases = befehl.meanings.flatMap(({ says }) => says ?? []);
    return [...phrases.map((text) => ({ label: text, boxes: { text, identifier: '' } })), ...withdrawalPicks(valid)];
  }
  if (field('from') && field('to')) {
    return [...legsOfDesk(seat).map((leg) => between(seat, leg)), ...(field('place') ? places() : [])];
  }
  if (field('signal') && !field('signal')?.choices && !field('place')?.required) return signalPicks(seat);
  return field('place')?.required ? places() : [];
}
