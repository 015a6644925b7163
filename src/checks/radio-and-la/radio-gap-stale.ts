import type { Document } from '../../dossier/document';
import type { Whereabouts } from '../../dossier/documents/common-fields';
import { stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { type Check, lacking, type Observations } from '../check';
import { entriesOf, type Entry, whole, withFields, without } from '../lookup/entries';
import { registerOf } from '../lookup/lines';
import { whereIdentity, whereTokens } from '../lookup/tokens';
import { quoting, stating, whereName } from '../quote';

function* judge(network: Network, listed: Entry<Whereabouts & { line: string }>, mend: () => Document): Observations {
  const { document, value: where } = listed;
  const about = whereTokens(network, where);
  const register = registerOf(network, where.line);
  const stretch = stretchOf(network, where);
  if (!register) return yield lacking('das Verzeichnis der Funkversorgungslücken der Strecke', about);
  if (!stretch) return yield lacking('die Kilometrierung der Funkversorgungslücke', about);
  const gaps = register.index.touching(stretch);
  if (gaps.some(({ isOpen }) => isOpen)) return;
  const laNumber = document.subject === 'la' ? String(document.content.number) : undefined;
  yield {
    identity: laNumber ? [] : [whereIdentity(where)],
    about,
    evidence: [
      quoting(listed),
      ...gaps.map(({ entry }) => quoting(entry, 'validTo', 'validFrom')),
      ...(gaps.length > 0 ? [] : [stating(register.document, ['gaps'], `Keine Lücke berührt ${String(stretch)}.`)]),
    ],
    values: { where: whereName(network, where), laNumber },
    mend,
  };
}

export const check: Check = {
  name: 'radio-gap-stale',
  title: 'Funkversorgungslücke besteht nicht mehr',
  severity: 'error',
  basis: 'Ril 408.1581 21; Untersuchungsbericht Bad Aibling, Feststellungen B 10 und 12',
  foundWhen: "A book or the La lists a gap that no gap in the line's register touches on that day.",
  inspect: {
    *book(book, { network }) {
      for (const gap of entriesOf(book, 'radioGaps')) yield* judge(network, gap, () => without(gap));
    },
    *la(entry, { network }) {
      if (entry.content.kind !== 'radio-gap') return;
      yield* judge(network, whole(entry), () => withFields(whole(entry), { validTo: network.day }));
    },
  },
};
