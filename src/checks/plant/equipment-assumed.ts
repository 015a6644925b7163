import type { Document } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import { signalIdentity } from '../../values/codes';
import { foldSpelling } from '../../values/text';
import { type Check, type Context, lacking, type Observations } from '../check';
import { type PlacedSignal, signalsOf } from '../lookup/signals';
import { type Passage, rulingsOf } from '../lookup/texts';
import { nameOf, quoting } from '../quote';

/** A rule about certain signals, places or sections assumes nothing of the signals elsewhere. */
function bearsOn({ tokens }: Passage, signal: PlacedSignal): boolean {
  const scope = tokens.filter((token) => /^(signal|place|section):/.test(token)).map(signalIdentity);
  if (scope.length === 0 || signal.tokens.some((token) => scope.includes(signalIdentity(token)))) return true;
  if (signal.scope === undefined) return scope.some((token) => !token.startsWith('SIGNAL:'));
  // A station's signals begin and end the sections on either side of it.
  const ends = tokens.flatMap((token) => /^section:(.+)-(.+)$/.exec(token)?.slice(1) ?? []);
  return ends.includes(signal.scope);
}

type Ruling = Document<'book' | 'route-book' | 'instruction'>;

function builtSignals(network: Network, document: Ruling): PlacedSignal[] {
  if (document.subject !== 'route-book') {
    return signalsOf(network, network.get('plant', document.subject === 'book' ? document.key : document.content.book));
  }
  const plants = network.naming('plant', 'line', document.key);
  return plants
    .flatMap((plant) => signalsOf(network, plant))
    .filter(({ line }) => (line ?? document.key) === document.key);
}

function* inspect(document: Ruling, { network }: Context): Observations {
  for (const ruling of rulingsOf(network, document).filter(({ value }) => value.assumes?.length)) {
    const signals = builtSignals(network, document).filter((signal) => bearsOn(ruling, signal));
    if (signals.length === 0 || signals.some(({ value }) => !value.equipment)) {
      yield lacking('die Ausrüstung der Signale im Anlagenbestand', ruling.tokens);
    }
    for (const assumed of ruling.value.assumes ?? []) {
      for (const signal of signals) {
        if (signal.value.equipment?.some((own) => foldSpelling(own) === foldSpelling(assumed)) ?? true) continue;
        yield {
          identity: [...ruling.identity, foldSpelling(assumed), signal.identity],
          about: [...ruling.tokens, ...signal.tokens],
          evidence: [quoting(ruling, 'assumes'), quoting(signal, 'equipment')],
          values: { ruling: nameOf(network, ruling), assumed, signal: nameOf(network, signal) },
        };
      }
    }
  }
}

export const check: Check = {
  name: 'equipment-assumed',
  title: 'Vorausgesetzte Ausrüstung fehlt',
  severity: 'warning',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen:
    'A rule or instruction lists something under `assumes`, and a signal of the plant lists `equipment` without it. ' +
    'Where its `about` names signals, places or sections, only the signals there count.',
  inspect: { book: inspect, 'route-book': inspect, instruction: inspect },
};
