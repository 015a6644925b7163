import { notA } from './phrase';

/** A run of blanks counts as one and is never dropped: `AA  G` and `AAG` are different places. */
export const tidyCode = (input: string): string => input.trim().replace(/\s+/g, ' ').toUpperCase();

/** A Ril 100 code. DB's have two to five characters; other operators get a little more room. */
export function parsePlaceCode(input: string): string {
  const code = tidyCode(input);
  if (!/^[A-Z][A-Z0-9 ]{0,7}$/.test(code)) throw notA(input, { en: 'a place code', de: 'kein Ril-100-Kürzel' }, 'FWTH');
  return code;
}

/** The code of a workplace or a book: a place code, numbered on where a place has several desks (`FWBG02`). */
export function parseDeskCode(input: string): string {
  const code = tidyCode(input);
  if (!/^[A-Z][A-Z0-9 ]{0,11}$/.test(code)) throw notA(input, { en: 'a code', de: 'kein Kürzel' }, 'FWBG02');
  return code;
}

export function parseLineNumber(input: string): string {
  const number = input.trim();
  if (!/^\d{1,6}$/.test(number)) throw notA(input, { en: 'a line number', de: 'keine Streckennummer' }, '5622');
  return number;
}

/** Leading zeros are dropped, so that one train has one spelling. */
export function parseTrainNumber(input: string): string {
  const number = input
    .replace(/\s+/g, '')
    .replace(/^z(ug)?/i, '')
    .replace(/^0+/, '');
  if (!/^\d{1,6}$/.test(number)) throw notA(input, { en: 'a train number', de: 'keine Zugnummer' }, '47113');
  return number;
}

/** What two spellings of one signal's name share: blanks and case do not count. */
export const signalIdentity = (name: string): string => name.replace(/\s+/g, '').toUpperCase();
