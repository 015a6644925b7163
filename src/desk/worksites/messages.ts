import type { Direction } from '../../values/stretch';
import type { Worksite } from './worksite.entity';

// The words and marks of Ril 408.0423, as BahnPraxis 5/6 2012 gives them.

/** Trains of one direction on one track. */
export interface Message {
  direction: Direction;
  wrongLine?: boolean;
}

export const messagesOf = ({ directions, wrongLine }: Pick<Worksite, 'directions' | 'wrongLine'>): Message[] => [
  ...directions.map((direction) => ({ direction, wrongLine: false })),
  ...wrongLine.map((direction) => ({ direction, wrongLine: true })),
];

/** `von Beheim nach Astadt auf dem Gegengleis` */
export function wayOf({ ends }: Pick<Worksite, 'ends'>, { direction, wrongLine }: Message): string {
  const [from, to] = direction === 'a' ? ends : [ends[1], ends[0]];
  return `von ${from} nach ${to}${wrongLine ? ' auf dem Gegengleis' : ''}`;
}

export const notificationWording = (site: Readonly<Worksite>, train: string, message: Message): string =>
  `Zug ${train} ${wayOf(site, message)}`;

/** Each goes with a lock. The places are those of the article's relay panel. */
export const remindersOf = (site: Readonly<Worksite>): { merkhinweis: 'ARB' | 'NLF'; where: string }[] => [
  ...messagesOf(site).map((message) => ({
    merkhinweis: 'ARB' as const,
    where: `Zieltaste der Zugstraßen ${wayOf(site, message)}`,
  })),
  ...site.wrongLineExcluded.map((direction) => ({
    merkhinweis: 'NLF' as const,
    where: `Zieltaste der Zughilfsstraßen ${wayOf(site, { direction, wrongLine: true })}`,
  })),
];

export const termsOf = (site: Readonly<Worksite>): string =>
  [
    ...messagesOf(site).map((message) => `Züge ${wayOf(site, message)} melden`),
    ...site.wrongLineExcluded.map(
      (direction) => `Fahrten ${wayOf(site, { direction, wrongLine: true })} ausgeschlossen`,
    ),
  ].join('; ');
