import type { Document } from '../../dossier/document';
import { Km } from '../../values/km';
import { type Check, type Context, lacking, type Observations } from '../check';
import { sectionBetween } from '../lookup/sections';
import { signalsOf } from '../lookup/signals';
import { nameOf, quoting, stating } from '../quote';

function* inspect(document: Document<'book' | 'plant'>, { network }: Context): Observations {
  for (const signal of signalsOf(network, document)) {
    const { between, km } = signal.value;
    if (!between) continue;
    const { line } = signal;
    const section = line === undefined ? undefined : sectionBetween(network, line, between);
    if (km === undefined || !section?.stretch) {
      yield lacking('die Kilometrierung des Signals oder der Betriebsstellen an seinem Abschnitt', signal.tokens);
    } else if (!section.stretch.contains(Km.parse(km))) {
      const ends = section.between.flatMap((code) => network.get('place', code) ?? []);
      yield {
        identity: [signal.identity],
        about: signal.tokens,
        evidence: [
          quoting(signal, 'km'),
          ...ends.map((end) =>
            stating(end, ['km'], `${network.placeName(end.key)}: km ${String(network.kmOf(end.key, line))}`),
          ),
        ],
        values: { signal: nameOf(network, signal), km, stretch: String(section.stretch) },
      };
    }
  }
}

export const check: Check = {
  name: 'signal-outside-section',
  title: 'Signal liegt außerhalb seines Abschnitts',
  severity: 'error',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: "A signal's km lies outside its `between`.",
  inspect: { book: inspect, plant: inspect },
};
