import { Injectable } from '@nestjs/common';
import { deskName } from '../../orders/guards/desk';
import { sentencesOf } from '../../orders/records/order.entity';
import { STATE_NAMES } from '../../orders/records/transitions';
import type { Given } from '../../orders/records/transmission.entity';
import { formatInstant } from '../../values/day';
import { postName } from '../crossing-posts/crossing-post.entity';
import { CrossingPosts } from '../crossing-posts/crossing-posts';
import { PostStore } from '../crossing-posts/post-store';
import { DeskState, type OpenBusiness } from '../desk-state';
import type { Seat } from '../seats';
import { remindersOf, termsOf } from '../worksites/messages';
import { siteName } from '../worksites/worksite.entity';
import { type SiteFile, Worksites } from '../worksites/worksites';

/** In the order in which a handover lists them. */
export const ITEM_KINDS = {
  hold: '„Bleiben Sie halten“',
  train: 'Züge mit Befehl',
  order: 'Dauerbefehle, Aufträge und noch nicht erteilte Befehle',
  worksite: 'Arbeitsstellen',
  'crossing-post': 'BÜ-Posten',
};

export interface OpenItem {
  kind: keyof typeof ITEM_KINDS;
  title: string;
  /** Where it stands. */
  status: string;
  text: string;
}

export const byKind = <T extends OpenItem>(items: readonly T[]): { kind: string; heading: string; items: T[] }[] =>
  Object.entries(ITEM_KINDS)
    .map(([kind, heading]) => ({ kind, heading, items: items.filter((item) => item.kind === kind) }))
    .filter((group) => group.items.length > 0);

const joined = (separator: string, ...parts: (string | false | null | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

function trainItem(kind: OpenItem['kind'], { order, transmission }: Given): OpenItem {
  const { train, identifier, state, validAt, preparedAt, location, workplaceName, holdLiftedBy } = transmission;
  return {
    kind,
    title: `Zug ${train}, ${identifier}`,
    status: `${STATE_NAMES[state]} seit ${formatInstant(validAt ?? preparedAt)}, ${location}, von ${workplaceName}`,
    text: joined('\n', sentencesOf(order), holdLiftedBy && `Der Stillstand ist mit ${holdLiftedBy} widerrufen.`),
  };
}

const orderItems = ({ code, network }: Seat, { onHand, delegations }: OpenBusiness): OpenItem[] =>
  onHand.map((order) => ({
    kind: 'order',
    title: order.code,
    status: joined(
      '; ',
      order.standing ? 'Dauerbefehl' : 'Für einen Zug, noch nicht erteilt',
      order.workplace !== code && `im Auftrag von ${deskName(network, order.workplace)}`,
      ...delegations
        .filter(({ orderId, receiver }) => orderId === order.id && [order.workplace, receiver].includes(code))
        .map((one) => `${deskName(network, one.receiver)} hat ${one.acceptedAt ? '' : 'noch nicht '}angenommen`),
    ),
    text: sentencesOf(order),
  }));

const siteItem = ({ site, notifications: [last] }: SiteFile): OpenItem => ({
  kind: 'worksite',
  title: siteName(site),
  status: joined(
    '; ',
    `Bis etwa ${formatInstant(site.until)}`,
    site.betra && `Betra ${site.betra}`,
    `Meldeposten: ${site.contact}`,
  ),
  text: joined(
    '\n',
    `${termsOf(site)}.`,
    `Merkhinweis ${[...new Set(remindersOf(site).map(({ merkhinweis }) => merkhinweis))].join(' und ')} mit Sperre.`,
    last?.state === 'open' && `Zug ${last.train} ist gemeldet, aber noch nicht bestätigt.`,
  ),
});

/** All that the next dispatcher takes over. */
@Injectable()
export class OpenItems {
  constructor(
    private readonly state: DeskState,
    private readonly worksites: Worksites,
    private readonly posts: CrossingPosts,
    private readonly registers: PostStore,
  ) {}

  async at(seat: Seat): Promise<OpenItem[]> {
    const business = await this.state.openBusiness(seat);
    const items = [
      ...business.holds.map((given) => trainItem('hold', given)),
      ...[...business.open, ...business.approaching].map((given) => trainItem('train', given)),
      ...orderItems(seat, business),
      ...(await this.worksites.openAt(seat.code)).map(siteItem),
    ];
    for (const post of await this.posts.toBeCalledBy(seat)) {
      const { trains } = await this.registers.register(post.id);
      items.push({
        kind: 'crossing-post',
        title: `${postName(post)} (Strecke ${post.line})`,
        status: post.keeper === null ? 'Kein Wärter angemeldet' : `Wärter: ${post.keeper}`,
        text: trains.map(({ train, due }) => `Zug ${train} am BÜ ${formatInstant(due)}`).join('\n'),
      });
    }
    return items;
  }
}
