import { kept } from '../values/lists';
import type { Network } from './network';

type Lookup<K, T> = (network: Network, key: K) => T;

/** Enough for a book, its plant and its neighbours. */
const FEW = 32;

/** Works an answer out once for each network and key. A network never changes, so it cannot go stale. */
export function remembered<K, T>(find: Lookup<K, T>, limit = Infinity): Lookup<K, T> {
  const answers = new WeakMap<Network, Map<K, T>>();
  return (network, key) => {
    let known = answers.get(network);
    if (!known || (known.size >= limit && !known.has(key))) answers.set(network, (known = new Map<K, T>()));
    return kept(known, key, () => find(network, key));
  };
}

/**
 * For bulky answers about the document in hand. Keeping those of a whole country costs the garbage collector more than
 * working one out again. Two answers for one key are equal, but may not be the same object.
 */
export const rememberedBriefly = <K, T>(find: Lookup<K, T>): Lookup<K, T> => remembered(find, FEW);
