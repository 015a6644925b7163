import { notA, ValueError } from './phrase';

/** Text with paragraphs, in one Unicode form and with `\n` for every kind of line end. */
export function parseProse(input: string, limit = 100_000): string {
  if (input.length > limit) {
    throw new ValueError({
      en: `The text has ${input.length} characters; the limit is ${limit}.`,
      de: `Der Text hat ${input.length} Zeichen; erlaubt sind ${limit}.`,
    });
  }
  const text = input.replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n');
  const unfit = /[^\P{Cc}\n\t]|\p{Cs}/u.exec(text)?.[0];
  if (unfit !== undefined) {
    throw new ValueError({
      en: `The text holds the unprintable character ${codePoint(unfit)}.`,
      de: `Der Text enthält das nicht druckbare Zeichen ${codePoint(unfit)}.`,
    });
  }
  return text.normalize('NFC').trim();
}

/** Text on one line. */
export const parseText = (input: string, limit = 500): string => parseProse(input, limit).replace(/\s+/g, ' ');

export function parseInteger(input: string, min: number, max: number): number {
  const text = input.trim();
  // At most two zeros after the point: `1.000` is a thousand to some writers and one to others.
  const value = /^[+-]?\d{1,15}([.,]00?)?$/.test(text) ? Number.parseInt(text, 10) : NaN;
  if (value >= min && value <= max) return value;
  const what = { en: `a whole number from ${min} to ${max}`, de: `keine ganze Zahl von ${min} bis ${max}` };
  throw notA(input, what, String(Math.max(min, Math.min(max, 30))));
}

export function parseFlag(input: string): boolean {
  if (/^(true|yes|ja|wahr|on|1)$/i.test(input.trim())) return true;
  if (/^(false|no|nein|falsch|off|0)$/i.test(input.trim())) return false;
  throw notA(input, { en: 'true or false', de: 'weder ja noch nein' }, 'true');
}

/** `U+0007` */
export const codePoint = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Orders as people do: `Gleis 2` before `Gleis 10`, `Ä` with `A`. */
export const compareText = new Intl.Collator('de', { numeric: true }).compare;

/** `PZB 500`, `pzb-500` and `pzb_500` come out the same. */
export const foldSpelling = (name: string): string => name.replace(/[\s_-]+/g, '').toLowerCase();

/** For finding: `Bruckmühl`, `bruckmuehl` and `Bruckmuhl` come out the same. */
export const foldText = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1');
