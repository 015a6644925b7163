import type { Document } from '../../dossier/document';
import { signalIdentity } from '../../values/codes';
import { groupBy } from '../../values/lists';
import { type Check, type Context, lacking, type Observations } from '../check';
import { signalsOf } from '../lookup/signals';
import { nameOf, quoting } from '../quote';

function* inspect(document: Document<'book' | 'plant'>, { network }: Context): Observations {
  const byName = groupBy(signalsOf(network, document), ({ value }) => signalIdentity(value.name));
  for (const namesakes of byName.values()) {
    const byScope = groupBy(namesakes, ({ scope }) => scope);
    for (const signal of namesakes.length > 1 ? namesakes : []) {
      if (signal.scope === undefined) {
        yield lacking('die Betriebsstelle oder der Abschnitt gleichnamiger Signale', signal.tokens);
      } else if (byScope.get(signal.scope)?.length !== 1) {
        yield {
          identity: [signal.identity],
          about: signal.tokens,
          evidence: [quoting(signal, 'name', 'km')],
          values: { signal: nameOf(network, signal) },
        };
      }
    }
  }
}

export const check: Check = {
  name: 'duplicate-signal',
  title: 'Signalbezeichnung steht doppelt',
  severity: 'error',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: 'One place or section has the same signal name twice, blanks and case aside.',
  inspect: { book: inspect, plant: inspect },
};
