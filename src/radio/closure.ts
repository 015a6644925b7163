import { type Document, documentOf } from '../dossier/document';
import type { Network } from '../dossier/network';
import { invalid, notFound } from '../platform/problem';
import { type Day, formatDay, isInForce } from '../values/day';
import type { Stretch } from '../values/stretch';
import { type Listed, listedOn, stretchOfGap, touchesAny } from './listings';

export interface Closure {
  /** False where the register has the gap as closed already, and only its listings remain. */
  closesGap: boolean;
  /** Listed though no gap will be there. */
  dropped: Listed[];
  /** Touch the gap, and another that stays open. */
  kept: Listed[];
  /** Might be meant, but have no km. */
  unlocated: Listed[];
  /** Each changed document as it would be. */
  documents: Document[];
}

function withoutListings(document: Listed['document'], dropped: readonly Listed[], day: Day): Document {
  if (document.subject === 'la') return documentOf('la', { ...document.content, validTo: day });
  const radioGaps = document.content.radioGaps?.filter((gap) => !dropped.some(({ where }) => where === gap));
  return documentOf('book', { ...document.content, radioGaps });
}

/**
 * What must change, from the network's day, once the gap on `stretch` is gone since `closedOn`. Without a stretch
 * no gap is closed, and every listing of the line that no open gap touches is dropped.
 */
export function planClosure(network: Network, line: string, stretch: Stretch | undefined, closedOn: Day): Closure {
  const register = network.content('radio-coverage', line);
  if (!register?.gaps)
    throw notFound({ en: `register of radio gaps for line ${line}`, de: `Ein Verzeichnis für die Strecke ${line}` });
  const meant = register.gaps.filter((gap) => stretch?.equals(stretchOfGap(gap)));
  if (stretch && meant.length === 0) throw notFound({ en: 'such gap in the register', de: 'Diese Lücke' });
  const unended = meant.filter(({ validTo }) => validTo === undefined || network.day < validTo);
  const closing = unended.filter(({ validFrom = closedOn }) => validFrom <= closedOn);
  const begins = unended[0]?.validFrom;
  if (closing.length === 0 && begins) {
    throw invalid(['closedOn'], {
      en: `The gap only begins on ${begins}.`,
      de: `Die Lücke besteht erst seit dem ${formatDay(begins)}.`,
    });
  }

  const gaps = register.gaps.map((gap) => (closing.includes(gap) ? { ...gap, validTo: closedOn } : gap));
  const stillOpen = gaps.filter((gap) => isInForce(gap, network.day));
  const listed = listedOn(network, line);
  const concerned = listed.filter((one) => (stretch ? touchesAny(one, meant) : one.stretch));
  const dropped = concerned.filter((one) => !touchesAny(one, stillOpen));
  const listers = [...new Set(dropped.map(({ document }) => document))];
  return {
    closesGap: closing.length > 0,
    dropped,
    kept: stretch ? concerned.filter((one) => !dropped.includes(one)) : [],
    unlocated: listed.filter((one) => !one.stretch),
    documents: [
      ...(closing.length > 0 ? [documentOf('radio-coverage', { ...register, gaps })] : []),
      ...listers.map((document) => withoutListings(document, dropped, network.day)),
    ],
  };
}
