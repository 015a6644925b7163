import type { Network } from '../../dossier/network';

/** Works an answer out once for each network and key. A network never changes, so it cannot go stale. */
export function remembered<K, T>(find: (network: Network, key: K) => T): (network: Network, key: K) => T {
  const answers = new WeakMap<Network, Map<K, T>>();
  return (network, key) => {
    let known = answers.get(network);
    if (!known) answers.set(network, (known = new Map<K, T>()));
    if (!known.has(key)) known.set(key, find(network, key));
    return known.get(key) as T;
  };
}
