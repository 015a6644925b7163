import { Network } from '../../dossier/network';
import { refsOf } from '../../dossier/references';
import type { Day } from '../../values/day';
import type { Editions } from '../editions/editions';
import { type Change, draftDocument } from './change.entity';

/** A bundle's surroundings as they would be once it is approved, so that what it drafts has its name already. */
export async function networkAfter(editions: Editions, bundle: readonly Change[], day: Day): Promise<Network> {
  const drafts = bundle.map(draftDocument);
  return new Network([...(await editions.around([...new Set(drafts.flatMap(refsOf))], day)), ...drafts], day);
}
