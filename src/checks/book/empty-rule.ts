import type { Document } from '../../dossier/document';
import type { Check, Context, Observations } from '../check';
import { without } from '../lookup/entries';
import { rulingsOf } from '../lookup/texts';
import { nameOf, quoting } from '../quote';

const DENIAL = /^(keine?[mnrs]?|nichts?|ohne|entfällt|entfallen|gestrichen|frei|leer|fehlanzeige)$/;
const FILLER = new RegExp(
  '^(regel(n|ung|ungen)?|vorgaben?|angaben?|bestimmung(en)?|besonderheit(en)?|festlegung(en)?|ergänzung(en)?|' +
    'eintr(ag|äge)|zus(atz|ätze)|hinweise?|inhalt|(örtlich|besonder|ergänzend|abweichend|weiter|zusätzlich|dies)e[mnrs]?|' +
    'es|gibt|ist|sind|wird|werden|besteh(t|en)|gilt|gelten|bleibt|trifft|zu|zutreffend|vorhanden|erforderlich|' +
    'notwendig|nötig|relevant|belegt|geregelt|regeln|gegeben|getroffen|hier(zu|für)?|dazu|derzeit|zurzeit|' +
    'für|oder|und|modul|betriebsstelle)$',
);

/** `Keine Besonderheiten.` says that there is no rule. `Keine Einfahrt in Gleis 2.` is one. */
function saysNothing(text = ''): boolean {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  if (words.length === 0) return true;
  return words.every((word) => DENIAL.test(word) || FILLER.test(word)) && words.some((word) => DENIAL.test(word));
}

function* inspect(document: Document<'book' | 'route-book'>, { network }: Context): Observations {
  for (const rule of rulingsOf(network, document).filter(({ value }) => saysNothing(value.text))) {
    yield {
      identity: rule.identity,
      about: rule.tokens,
      evidence: [quoting(rule, 'text')],
      values: { rule: nameOf(network, rule), hasText: rule.value.text !== undefined },
      mend: rule.value.text === undefined ? undefined : () => without(rule),
    };
  }
}

export const check: Check = {
  name: 'empty-rule',
  title: 'Regel ohne Inhalt',
  severity: 'warning',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: 'A rule says nothing, or only that there is none.',
  inspect: { book: inspect, 'route-book': inspect },
};
