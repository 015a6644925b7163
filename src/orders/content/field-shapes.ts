import { choice, flag, integer, km, leaf } from '../../dossier/shapes/leaves';
import { group, type Leaf, list, optional, type Shape } from '../../dossier/shapes/shape';
import { unprintable } from '../../platform/pdf/fonts';
import type { Field, Form } from '../../rulebook/forms/forms';
import { parsePlaceCode } from '../../values/codes';
import { REQUIRED } from '../../values/fault';
import { attempt, notA, ValueError } from '../../values/phrase';
import { codePoint, parseProse, parseText } from '../../values/text';
import type { Places } from './instruction';

export const MAX_PROSE = 4000;
const MAX_LINE = 120;
const MAX_SPEED = 350;

function printableOnly(text: string): string {
  // The font has glyphs for zero-width and direction marks, but they print as nothing.
  const missing = [...new Set([...unprintable(text), ...(text.match(/\p{Cf}/gu) ?? [])])].slice(0, 5);
  if (missing.length === 0) return text;
  const shown = missing.map((character) => `${character} (${codePoint(character)})`).join(', ');
  throw new ValueError({
    en: `An order cannot be printed with ${shown}.`,
    de: `Ein Befehl lässt sich mit ${shown} nicht drucken.`,
  });
}

/** One line that will stand on a sheet, such as a train's location or a driver's name. */
export const parseSheetText = (input: string, limit = MAX_LINE): string => printableOnly(parseText(input, limit));

export function parseClockTime(input: string): string {
  const [, hours, minutes] = /^([01]?\d|2[0-3])[:.]?([0-5]\d)(?: ?Uhr)?$/i.exec(input.trim()) ?? [];
  if (hours === undefined || minutes === undefined) throw notA(input, { en: 'a time', de: 'keine Uhrzeit' }, '14:30');
  return `${hours.padStart(2, '0')}:${minutes}`;
}

/** A place that Bebu does not know stays as typed: missing data must not stop an order. */
const place = (label: string, places: Places): Leaf<string> =>
  leaf(label, 'text', (input) => {
    const code = attempt(parsePlaceCode, input);
    return code !== undefined && places(code) ? code : parseSheetText(input, 60);
  });

/** The abbreviations that a signal field takes, a book's own among them. */
export function signalKindsOf(form: Form, field: Field): string[] {
  const written = field.choices?.map(({ value }) => value) ?? form.signals.kinds;
  const others = Object.entries(form.signals.writtenAs).filter(([, kind]) => written.includes(kind));
  return [...written, ...others.map(([kind]) => kind)];
}

function signal(form: Form, field: Field, places: Places): Shape {
  const fields = {
    kind: choice('Verwendung', Object.fromEntries(signalKindsOf(form, field).map((kind) => [kind, kind]))),
    name: optional(leaf('Bezeichnung', 'text', (input) => parseSheetText(input, 40))),
    place: optional(place('Zugmeldestelle', places)),
  };
  return group(field.label, fields, {
    rules: ({ kind, name }) =>
      name === undefined && !form.signals.unnamed?.includes(kind) ? [{ path: ['name'], phrase: REQUIRED }] : [],
  });
}

export function shapeOf(form: Form, field: Field, places: Places): Shape {
  const { label } = field;
  switch (field.type) {
    case 'place':
      return place(label, places);
    case 'signal':
      return signal(form, field, places);
    case 'km':
      return km(label);
    case 'crossings':
      return list(label, km(label));
    case 'speed':
      return integer(label, 1, field.max ?? MAX_SPEED);
    case 'reasons':
      return list(label, integer(label, 0, 9999));
    case 'flag':
      return flag(label);
    case 'choice':
      return choice(label, Object.fromEntries((field.choices ?? []).map((one) => [one.value, one.label])));
    case 'time':
      return leaf(label, 'text', parseClockTime);
    case 'text':
      return leaf(label, 'text', parseSheetText);
    case 'prose':
      return leaf(label, 'prose', (input) => printableOnly(parseProse(input, MAX_PROSE)));
  }
}

/** Brings what people type into one box, such as `Asig P 1` or `10, 30`, into the field's shape. */
export function unpack(form: Form, field: Field, value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  const typed = String(value).trim();
  switch (field.type) {
    case 'crossings':
      return typed.split(/[;/\n]|,\s+/).filter((part) => part.trim() !== '');
    case 'reasons':
      return typed.split(/[,;\s]+/).filter((part) => part !== '');
    case 'speed':
      return typed.replace(/\s?km\/h$/i, '');
    case 'signal': {
      const kind = signalKindsOf(form, field).find((one) =>
        `${typed} `.toLowerCase().startsWith(`${one.toLowerCase()} `),
      );
      return { kind, name: typed.slice(kind?.length) };
    }
    default:
      return value;
  }
}
