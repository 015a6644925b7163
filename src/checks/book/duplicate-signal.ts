import type { Document } from '../../dossier/document';
import { signalIdentity } from '../../values/codes';
import { type Check, type Context, lacking, type Observations } from '../check';
import { type PlacedSignal, signalsOf } from '../lookup/signals';
import { nameOf, quoting } from '../quote';

function* inspect(document: Document<'book' | 'plant'>, { network }: Context): Observations {
  const byName = new Map<string, PlacedSignal[]>();
  for (const signal of signalsOf(network, document)) {
    const name = signalIdentity(signal.value.name);
    if (!byName.get(name)?.push(signal)) byName.set(name, [signal]);
  }
  for (const namesakes of byName.values()) {
    for (const signal of namesakes.length > 1 ? namesakes : []) {
      if (signal.scope === undefined) {
        yield lacking('die Betriebsstelle oder der Abschnitt gleichnamiger Signale', signal.tokens);
      } else if (namesakes.some((other) => other !== signal && other.scope === signal.scope)) {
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
