import { channelOf } from '../../orders/drafting';
import { booksOfDesk, placesControlled } from '../../orders/guards/desk';
import { signalsOfDesk } from '../../orders/guards/signals';
import type { Channel } from '../../orders/records/order.entity';
import { type Given, METHOD_NAMES } from '../../orders/records/transmission.entity';
import type { FieldValues } from '../../platform/views/helpers';
import type { Field, FieldType } from '../../rulebook/forms/forms';
import { compareText, parseFlag } from '../../values/text';
import { attempt } from '../../values/phrase';
import type { Seat } from '../seats';
import { picksFor } from './book-picks';
import { showPlace, showSignal } from './spelling';
import { boxName, type TypedInstruction } from './typed-order';

const CONTROLS: Partial<Record<FieldType, Partial<FieldValues>>> = {
  place: { list: 'places' },
  signal: { list: 'signals', placeholder: 'Art und Name, Betriebsstelle' },
  km: { list: 'kms', inputmode: 'decimal' },
  crossings: { size: 'wide', placeholder: 'Mehrere mit ; trennen' },
  speed: { inputmode: 'numeric' },
  reasons: { list: 'reasons' },
  time: { placeholder: 'hh:mm' },
  prose: { rows: 2, size: 'wide' },
};

/** The ways that an order of this channel may go; without one, all that the desk's form has. */
export const methodsFor = ({ form }: Seat, channel?: Channel) =>
  Object.entries(METHOD_NAMES)
    .filter(([value]) =>
      channel ? channelOf(value) === channel : value !== 'digital' || form.identifier.digitalDigits,
    )
    .map(([value, label]) => ({ value, label }));

function boxView(index: number, field: Field, value: string) {
  const { type, label, hint, choices = [] } = field;
  const options = type === 'choice' ? [{ value: '', label: '–' }, ...choices] : undefined;
  const isTicked = attempt(parseFlag, value) ?? false;
  return {
    ...CONTROLS[type],
    name: boxName(index, field.name),
    label,
    hint,
    value,
    options,
    isFlag: type === 'flag',
    isTicked,
  };
}

export function instructionViews(seat: Seat, typed: readonly TypedInstruction[], valid: readonly Given[]) {
  return typed.map((instruction, index) => {
    const { befehl, boxes } = instruction;
    const picks = picksFor(seat, instruction, valid).map(({ label, boxes: filled, train }) => {
      const named = Object.entries(filled).filter(([name]) => befehl.fields?.some((field) => field.name === name));
      return {
        label,
        fills: new URLSearchParams({
          ...Object.fromEntries(named.map(([name, value]) => [boxName(index, name), value])),
          ...train,
        }).toString(),
        isChosen: named.every(([name, value]) => (boxes[name] ?? '') === value),
      };
    });
    return {
      index,
      befehl,
      picks,
      pickRows: Math.min(Math.max(picks.length, 2), 6),
      needed: (befehl.fields ?? [])
        .filter(({ required }) => required)
        .map(({ name, unless = [] }) => [name, ...unless].map((one) => boxName(index, one)).join('|'))
        .join(' '),
      boxes: (befehl.fields ?? []).map((field) => boxView(index, field, boxes[field.name] ?? '')),
    };
  });
}

/** What the boxes offer while one types. */
export function offersOf(seat: Seat) {
  const { network, form, workplace } = seat;
  const own = signalsOfDesk(seat).map((signal) => showSignal(network, signal));
  const books = booksOfDesk(seat);
  const signals = books.flatMap((book) => book.signals ?? []);
  const landmarks = [
    ...signals.map((signal) => ({ value: signal.km, label: showSignal(network, signal) })),
    ...books.flatMap((book) => book.crossings ?? []).map(({ km, name = '' }) => ({ value: km, label: `BÜ ${name}` })),
  ];
  return {
    places: network
      .all('place')
      .map(({ key }) => ({ value: showPlace(network, key), label: key }))
      .sort((a, b) => compareText(a.value, b.value)),
    signals: signals.map((signal) => ({ value: showSignal(network, signal) })),
    kms: landmarks.filter(({ value }) => value !== undefined),
    reasons: (form.reasons ?? []).map(({ number, text }) => ({ value: number, label: text })),
    locations: [...placesControlled(workplace).map((place) => network.placeName(place)), ...own].map((value) => ({
      value,
    })),
  };
}
