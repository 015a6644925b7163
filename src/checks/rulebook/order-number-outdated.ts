import type { Document } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import { formOn, hasNumber, successorsOf } from '../../rulebook/forms/forms';
import { type Check, lacking } from '../check';
import { eachText } from '../lookup/texts';
import { nameOf } from '../quote';

const UNIT = String.raw`\s?(?:km|m|t|min|Minuten|Meter|Uhr|Züge|Achsen|mal|-fach)(?!\p{L})`;
const NUMBER = String.raw`\d{1,2}(?:\.\d{1,2})?(?!\.?\d|,\d{3}|[:/]\d|${UNIT})`;
const JOINED = String.raw`(?:,\s?|\s(?:und|oder|bzw\.|sowie)\s)${NUMBER}`;
const CITED = new RegExp(
  String.raw`(?<!\p{L})Befehl(?:e?s|en?)?\s{0,9}(?:Nr\.?\s?|Nummer\s)?${NUMBER}(?:${JOINED}){0,40}`,
  'giu',
);

/** Finds `Befehl 12`, `Befehl Nr. 14.6` and `Befehle 8, 12 oder 14`. */
const numbersIn = (words: string) =>
  [...words.matchAll(CITED)].flatMap(({ 0: cited, index }) =>
    (cited.match(/\d+(?:\.\d+)?/g) ?? []).map((number) => ({ number: number.replace(/^0(?=\d)/, ''), index })),
  );

/** The forms of the workplaces that use a document's book. Without any, the form of the day. */
function formsFor(network: Network, document: Document) {
  const book =
    document.subject === 'book' ? document.key : 'book' in document.content ? document.content.book : undefined;
  const workplaces = book === undefined ? [] : network.naming('workplace', 'book', book);
  const names = workplaces.length > 0 ? workplaces.map(({ content }) => content.form) : [undefined];
  return [...new Set(names.map((name) => formOn(network.day, name)))];
}

export const check: Check = {
  name: 'order-number-outdated',
  title: 'Text nennt einen Befehl, den der Vordruck nicht hat',
  severity: 'warning',
  basis: 'Ril 408.2411; Ril 412.0110 3 (3)',
  foundWhen:
    "A text cites a Befehl that the workplace's form of that day does not have. The advice names its successor. " +
    'On a form known only in part, it is not checked.',
  inspect: eachText(function* ({ passage, words, excerpt }, { network }) {
    for (const { number, index } of numbersIn(words)) {
      for (const form of formsFor(network, passage.document)) {
        if (!form || form.partial) yield lacking('der vollständige Befehlsvordruck dieses Tages', passage.tokens);
        else if (!hasNumber(form, number)) {
          const successors = successorsOf(form, number).map((one) => `Befehl ${one.number} (${one.title})`);
          yield {
            identity: [...passage.identity, number],
            about: passage.tokens,
            evidence: [excerpt(index)],
            values: { name: nameOf(network, passage), number, since: form.validFrom, successors },
          };
        }
      }
    }
  }),
};
