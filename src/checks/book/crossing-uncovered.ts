import type { Document } from '../../dossier/document';
import type { Crossing } from '../../dossier/documents/equipment';
import { signalIdentity } from '../../values/codes';
import { Km } from '../../values/km';
import { type Check, type Context, lacking, type Observations } from '../check';
import { entriesOf } from '../lookup/entries';
import { type PlacedSignal, signalsMeant } from '../lookup/signals';
import { crossingTokens } from '../lookup/tokens';
import { nameOf, quoting } from '../quote';

function standsBefore({ line, value: { km, direction } }: PlacedSignal, crossing: Crossing): boolean | undefined {
  // The km of two lines cannot be compared.
  if (km === undefined || !direction || (line ?? crossing.line) !== crossing.line) return undefined;
  const [signal, at] = [Km.parse(km), Km.parse(crossing.km)];
  return direction === 'a' ? signal.isBefore(at) : at.isBefore(signal);
}

function* inspect(document: Document<'book' | 'plant'>, { network }: Context): Observations {
  for (const crossing of entriesOf(document, 'crossings')) {
    for (const reference of crossing.value.coveredBy ?? []) {
      const signals = signalsMeant(network, document, reference);
      const verdicts = signals.map((signal) => standsBefore(signal, crossing.value));
      if (verdicts.includes(true)) continue;
      const about = [...crossingTokens(network, crossing.value), ...signals.flatMap(({ tokens }) => tokens)];
      if (verdicts.length === 0 || verdicts.includes(undefined)) {
        yield lacking('km und Richtung des deckenden Signals auf der Strecke des Bahnübergangs', about);
        continue;
      }
      for (const signal of signals) {
        yield {
          identity: [crossing.value.line, crossing.value.km, signalIdentity(reference)],
          about,
          evidence: [quoting(crossing, 'coveredBy'), quoting(signal, 'km', 'direction')],
          values: { ...signal.value, signal: nameOf(network, signal), crossing: crossing.value.km },
        };
      }
    }
  }
}

export const check: Check = {
  name: 'crossing-uncovered',
  title: 'Signal deckt den Bahnübergang nicht',
  severity: 'error',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: "A signal in `coveredBy` does not stand before the crossing, in the signal's direction.",
  inspect: { book: inspect, plant: inspect },
};
