import { BLOCK_TYPES, isAutomaticBlock, isZentralblock } from '../../dossier/documents/vocabulary';
import { signalIdentity } from '../../values/codes';
import { type Check, lacking } from '../check';
import { entriesOf, withFields } from '../lookup/entries';
import { sectionOf, sectionsOf } from '../lookup/sections';
import { signalTokens } from '../lookup/tokens';
import { quoting } from '../quote';

// Sbk is also the general name for any automatic block signal (EUB report on Monzingen, 12 September 2015).
const FITS = { Zbk: isZentralblock, Sbk: isAutomaticBlock };

export const check: Check = {
  name: 'block-signal-kind',
  title: 'Blocksignal passt nicht zur Blockbauform',
  severity: 'error',
  basis: 'Ril 482.9021; Untersuchungsbericht Bad Aibling, Feststellung B 4',
  foundWhen:
    "The book's section lists a `Zbk` but has no Zentralblock, or lists an `Sbk` but has no automatic block. " +
    '`Sbk` is also the general name for an automatic block signal, so it is right under Zentralblock.',
  inspect: {
    *book(book, { network }) {
      const sections = sectionsOf(network, book.key).filter(({ inBook }) => inBook);
      for (const signal of entriesOf(book, 'signals')) {
        const { kind, name } = signal.value;
        if (kind !== 'Zbk' && kind !== 'Sbk') continue;
        const section = sectionOf(sections, signal.value);
        const about = [...signalTokens(network, signal.value), ...(section?.tokens ?? [])];
        const entry = section?.inBook;
        const type = entry?.value.blockType;
        if (!section || !type) {
          yield lacking('der Streckenabschnitt des Blocksignals mit seiner Blockbauform', about);
        } else if (!FITS[kind](type)) {
          const built = section.inPlant?.value.blockType;
          const better = built && FITS[kind](built) ? built : undefined;
          yield {
            identity: [section.key, signalIdentity(name)],
            about,
            evidence: [quoting(signal, 'kind', 'km'), quoting(entry, 'blockType')],
            values: {
              kind,
              name,
              isZbk: kind === 'Zbk',
              section: section.name,
              type: BLOCK_TYPES[type],
              built: better && BLOCK_TYPES[better],
            },
            mend: better && (() => withFields(entry, { blockType: better })),
          };
        }
      }
    },
  },
};
