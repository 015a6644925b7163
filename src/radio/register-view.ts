import type { Network } from '../dossier/network';
import { isInForce } from '../values/day';
import { Km } from '../values/km';
import { describeListed, listedOn, stretchOfGap, touchesAny } from './listings';
import type { GapAnswer, ListedAnswer } from './radio-requests';

/** The register's gaps in rising km, each with those who tell staff of it. */
export function gapsOf(network: Network, line: string): Readonly<GapAnswer>[] {
  const gaps = network.content('radio-coverage', line)?.gaps ?? [];
  const open = gaps.filter((gap) => isInForce(gap, network.day));
  const listed = listedOn(network, line);
  return gaps
    .toSorted((a, b) => Km.compare(stretchOfGap(a).from, stretchOfGap(b).from))
    .map((gap) => {
      const state = open.includes(gap) ? 'open' : network.day < (gap.validFrom ?? '') ? 'upcoming' : 'closed';
      const listedIn = listed.filter((one) => touchesAny(one, [gap]) && (state !== 'closed' || !touchesAny(one, open)));
      return { line, ...gap, state, listedIn: listedIn.map((one) => describeListed(one, network)) };
    });
}

/** What books and the La list where the register has never had a gap. */
export function unregistered(network: Network, line: string): Readonly<ListedAnswer>[] {
  const gaps = network.content('radio-coverage', line)?.gaps ?? [];
  return listedOn(network, line)
    .filter((one) => !touchesAny(one, gaps))
    .map((one) => describeListed(one, network));
}
