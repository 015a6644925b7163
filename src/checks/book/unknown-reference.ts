import { type Document, refOf, shapeOf, SUBJECTS, titleOf } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import { referencesOf } from '../../dossier/references';
import { signalIdentity } from '../../values/codes';
import { type Path, valueAt } from '../../values/fault';
import type { Check, Context, Found, Observations } from '../check';
import { entriesOf } from '../lookup/entries';
import { signalsMeant, signalsOf } from '../lookup/signals';
import { rulingsOf } from '../lookup/texts';
import { crossingTokens, valuesOf } from '../lookup/tokens';
import { stating } from '../quote';

function unknown(document: Document, path: Path, token: string, name: string, about: string[] = []): Found {
  const written = valueAt(document.content, path);
  return {
    identity: [signalIdentity(token)],
    about: [token, ...about],
    evidence: [stating(document, path, path[0] === 'km' ? `${name}: km ${String(written)}` : String(written))],
    values: { name, document: titleOf(document), isSignal: token.startsWith('signal:') },
  };
}

function* coveringSignals(network: Network, document: Document<'book' | 'plant'>): Observations {
  for (const { path, value } of entriesOf(document, 'crossings')) {
    for (const [index, reference] of (value.coveredBy ?? []).entries()) {
      if (signalsMeant(network, document, reference).length > 0) continue;
      const about = [`signal:${reference.replace(/^[^/]*\//, '')}`, ...crossingTokens(network, value)];
      yield unknown(document, [...path, 'coveredBy', index], `signal:${reference}`, `Signal ${reference}`, about);
    }
  }
}

/** A `signal:` token may name a station's signal without its place, as findings do. */
function* signalsRuledOn(network: Network, document: Document<'book' | 'instruction'>): Observations {
  const book = document.subject === 'book' ? document : network.get('book', document.content.book);
  let known: Set<string> | undefined;
  for (const ruling of book ? rulingsOf(network, document) : []) {
    for (const [index, token] of (ruling.value.about ?? []).entries()) {
      const [reference] = valuesOf('signal', [token]);
      if (reference === undefined) continue;
      known ??= new Set(signalsOf(network, book).flatMap(({ tokens }) => tokens.map(signalIdentity)));
      if (known.has(signalIdentity(token))) continue;
      yield unknown(document, [...ruling.path, 'about', index], token, `Signal ${reference}`);
    }
  }
}

function* inspect(document: Document, { network }: Context): Observations {
  // What has ended or is yet to begin is defined: an instruction may well outlast the notice that it passes on.
  for (const named of referencesOf(document).filter((reference) => !network.isDefined(reference))) {
    yield unknown(document, named.path, refOf(named), `${shapeOf(named.subject).label} ${named.key}`);
  }
  if (document.subject === 'book' || document.subject === 'plant') yield* coveringSignals(network, document);
  if (document.subject === 'book' || document.subject === 'instruction') yield* signalsRuledOn(network, document);
}

export const check: Check = {
  name: 'unknown-reference',
  title: 'Verweis geht ins Leere',
  severity: 'error',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: 'A place, line, workplace, book, signal or notice is named but not defined, on any day.',
  inspect: Object.fromEntries(SUBJECTS.map((subject) => [subject, inspect])),
};
