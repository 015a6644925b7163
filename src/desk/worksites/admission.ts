import type { Permission } from '../../dossier/documents/books';
import { isOfKind, placesAlong, stationStretch, stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { type Desk, ownBook } from '../../orders/guards/desk';
import { type Leg, sectionsAlong } from '../../orders/guards/sections';
import { conflict, invalid } from '../../platform/problem';
import { Km } from '../../values/km';
import { assertKmOn } from '../desk-lines';
import { messagesOf, wayOf } from './messages';
import type { Worksite } from './worksite.entity';

// When a site may be notified: Ril 408.0423, as BahnPraxis 5/6 2012 explains it.

export const MAX_MESSAGES = 2;

type Wish = Pick<Worksite, 'line' | 'km' | 'directions' | 'wrongLine' | 'wrongLineExcluded' | 'betra'>;

export const permissionsOf = (desk: Desk): Permission[] =>
  ownBook(desk)?.permissions?.filter(({ kind }) => kind === 'worksite-notification') ?? [];

function covers(network: Network, permission: Permission, line: string, km: Km): boolean {
  if (permission.line !== line) return false;
  const isWholeLine = !permission.between && permission.place === undefined && permission.fromKm === undefined;
  return isWholeLine || stretchOf(network, permission)?.contains(km) === true;
}

function assertOnOpenLine(network: Network, line: string, km: Km): void {
  const known = network.content('line', line);
  if (!known) {
    const phrase = { en: `No line ${line} is known here.`, de: `Die Strecke ${line} ist hier nicht bekannt.` };
    throw invalid(['line'], phrase);
  }
  const station = placesAlong(network, line).find(
    ({ place }) => isOfKind(place, 'Bf', 'Bft') && stationStretch(network, place.code, line)?.contains(km),
  );
  if (station) {
    const name = network.placeName(station.place.code);
    throw conflict('in-station', {
      en: `Km ${String(km)} lies in the station ${name}. Only sites on the open line are notified.`,
      de: `km ${String(km)} liegt im Bahnhof ${name}. Benachrichtigt werden nur Arbeitsstellen auf der freien Strecke.`,
    });
  }
  assertKmOn(known, km);
}

function assertPermitted(desk: Desk, { line, wrongLine, wrongLineExcluded, betra }: Wish, km: Km): void {
  const here = permissionsOf(desk).filter((permission) => covers(desk.network, permission, line, km));
  const { tracks, bidirectional } = desk.network.content('line', line) ?? {};
  if (betra === null && here.length === 0) {
    throw conflict('not-permitted', {
      en: "The workplace's book does not allow notifying a site there, and no Betra is named.",
      de: 'Das Betriebsstellenbuch lässt das Benachrichtigen dort nicht zu, und eine Betra ist nicht genannt.',
    });
  }
  if (tracks === 1 && wrongLine.length + wrongLineExcluded.length > 0) {
    throw invalid([wrongLine.length > 0 ? 'wrongLine' : 'wrongLineExcluded'], {
      en: 'Single track has no Gegengleis.',
      de: 'Eine eingleisige Strecke hat kein Gegengleis.',
    });
  }
  const isAllowed = betra === null ? here.some((one) => one.wrongLine) && bidirectional : bidirectional !== false;
  if (wrongLine.length === 0 || isAllowed) return;
  throw conflict('not-permitted', {
    en: 'Notifying on the Gegengleis needs Gleiswechselbetrieb, and the word of the book or a Betra.',
    de: 'Im Gegengleis darf nur bei Gleiswechselbetrieb benachrichtigt werden, und nur wenn Buch oder Betra es zulassen.',
  });
}

/** The section in which the site lies, in rising km. Throws where the documents do not allow it. */
export function admit(desk: Desk, wish: Wish): Leg {
  const km = Km.parse(wish.km);
  assertOnOpenLine(desk.network, wish.line, km);
  assertPermitted(desk, wish, km);
  const section = sectionsAlong(desk.network, wish.line).find(({ stretch }) => stretch.contains(km));
  if (section) return section;
  throw invalid(['km'], {
    en: 'No place is known on one side of this km, so a notification could not be worded.',
    de: 'Auf einer Seite dieses km ist keine Betriebsstelle bekannt. So lässt sich keine Meldung fassen.',
  });
}

/** `others` are the open sites of its desk and of its section. */
export function assertFitsWith(site: Worksite, others: readonly Worksite[]): void {
  const inSection = [site, ...others.filter(({ section }) => section === site.section)];
  const direction = inSection
    .flatMap(({ wrongLine }) => wrongLine)
    .find((one) => inSection.some(({ wrongLineExcluded }) => wrongLineExcluded.includes(one)));
  if (direction) {
    throw conflict('wrong-line-conflict', {
      en: `Trains of direction ${direction} cannot be both notified on the Gegengleis and excluded from it.`,
      de: `Fahrten ${wayOf(site, { direction, wrongLine: true })} lassen sich nicht zugleich melden und ausschließen.`,
    });
  }
  const running = others.filter(({ workplace }) => workplace === site.workplace).flatMap(messagesOf).length;
  const total = running + messagesOf(site).length;
  if (total <= MAX_MESSAGES) return;
  throw conflict('too-many-messages', {
    en: `That would be ${total} messages. A dispatcher handles two: one site in two directions, or two sites in one each.`,
    de: `Das wären ${total} Meldungen. Zulässig sind zwei: eine Arbeitsstelle in zwei Richtungen oder zwei in je einer.`,
  });
}
