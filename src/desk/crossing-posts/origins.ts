import { isOfKind, placesAlong } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { Km } from '../../values/km';
import type { CrossingPost } from './crossing-post.entity';

/** The nearest place on each side from which trains are reported. The approach times count from these. */
export function originsOf(network: Network, { line, km }: CrossingPost): string[] {
  const crossing = Km.parse(km);
  const places = placesAlong(network, line).filter(
    ({ place }) => place.kind === undefined || isOfKind(place, 'Bf', 'Bft', 'Abzw', 'Üst', 'Bk'),
  );
  const nearest = [
    places.findLast((one) => one.km.isBefore(crossing)),
    places.find((one) => crossing.isBefore(one.km)),
  ];
  return nearest.flatMap((one) => one?.place.code ?? []);
}
