import { describeValue } from '../../../dossier/describe';
import type { Network } from '../../../dossier/network';
import type { Item } from '../../../dossier/shapes/match-items';
import type { Group } from '../../../dossier/shapes/shape';

/** `Signal N 1, Bad Aibling`: an item of a list by the fields that tell it from the others. */
export function itemName(shape: Group, item: Item, network: Network): string {
  const parts = (shape.identity ?? [])
    .filter((name) => name !== 'line')
    .flatMap((name) => {
      const field = shape.fields[name];
      const words = field ? describeValue(field, item[name], network) : '';
      return words && field?.node === 'leaf' && field.input === 'km' ? `km ${words}` : words || [];
    });
  const title = shape.identity?.includes('title') || typeof item.title !== 'string' ? [] : [item.title];
  return `${shape.label} ${[...parts, ...title].filter(Boolean).join(', ')}`.trim();
}
