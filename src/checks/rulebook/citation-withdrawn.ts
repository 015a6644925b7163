import { withdrawn } from '../../rulebook/withdrawn';
import { citationsIn, cites } from '../../values/citation';
import type { Check } from '../check';
import { eachText } from '../lookup/texts';
import { nameOf } from '../quote';

export const check: Check = {
  name: 'citation-withdrawn',
  title: 'Verweis auf ein weggefallenes Modul',
  severity: 'warning',
  basis: 'Ril 412.0110 3 (3); Untersuchungsbericht Bad Aibling, Feststellungen B 11 und B 13',
  foundWhen: 'A key or text cites a [withdrawn module](#withdrawn-modules-and-retired-terms).',
  inspect: eachText(function* ({ passage, words, excerpt }, { network }) {
    const citations = citationsIn(words);
    for (const gone of withdrawn().modules) {
      const citation = citations.find((own) => cites(own, gone.citation));
      if (!citation || network.day < gone.from) continue;
      yield {
        identity: [...passage.identity, gone.module],
        about: [...passage.tokens, `ril:${gone.module}`],
        evidence: [excerpt(citation.index)],
        values: { ...gone, name: nameOf(network, passage) },
      };
    }
  }),
};
