import { withdrawn } from '../../rulebook/withdrawn';
import type { Check } from '../check';
import { eachText } from '../lookup/texts';
import { nameOf } from '../quote';

export const check: Check = {
  name: 'retired-term',
  title: 'Begriff wird nicht mehr verwendet',
  severity: 'warning',
  basis: 'Ril 408.0101A01; Untersuchungsbericht Bad Aibling, Feststellungen B 6 und B 19',
  foundWhen: 'A text uses a [retired term](#withdrawn-modules-and-retired-terms) as a whole word, in any inflection.',
  inspect: eachText(function* ({ passage, words, excerpt }, { network }) {
    for (const retired of withdrawn().terms) {
      const index = network.day < retired.from ? -1 : words.search(retired.pattern);
      if (index < 0) continue;
      yield {
        identity: [...passage.identity, retired.term],
        about: passage.tokens,
        evidence: [excerpt(index)],
        values: { ...retired, name: nameOf(network, passage) },
      };
    }
  }),
};
