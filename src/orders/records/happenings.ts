import type { Actor } from '../../access/actor';
import type { Happening } from '../../journal/journal';
import { compareText } from '../../values/text';
import type { Override } from '../guards/verdict';
import { befehleOf, type Order, orderDigest } from './order.entity';
import { METHOD_NAMES, type Transmission, transmissionDigest } from './transmission.entity';

// The journal's entries about orders. Each holds the digest of the row as it then stood.

export const workplaceStream = (code: string): string => `workplace:${code}`;

const atDesks = (desks: readonly string[], happening: Omit<Happening, 'stream'>): Happening[] =>
  [...new Set(desks)].map((desk) => ({ stream: workplaceStream(desk), ...happening }));

export const aboutOrder = (
  order: Order,
  by: Actor,
  action: string,
  summary: string,
  { alsoAt = [], ...data }: { alsoAt?: readonly string[] } & Record<string, unknown> = {},
): Happening[] =>
  atDesks([order.workplace, ...alsoAt], {
    actor: by.login,
    action: `order.${action}`,
    summary: `${order.code} ${summary}`,
    data: { order: order.id, code: order.code, digest: orderDigest(order), ...data },
  });

/** The owner's desk learns of it too. */
export function aboutTransmission(
  transmission: Transmission,
  by: Actor,
  action: string,
  summary: string,
  { alsoAt = [], ...data }: { alsoAt?: readonly string[] } & Record<string, unknown> = {},
): Happening[] {
  const { id, orderId, owner, workplace, identifier, train, state } = transmission;
  return atDesks([workplace, owner, ...alsoAt], {
    actor: by.login,
    action: `transmission.${action}`,
    summary: `${identifier} an Zug ${train}: ${summary}`,
    data: { transmission: id, order: orderId, identifier, state, digest: transmissionDigest(transmission), ...data },
  });
}

const overrideSummary = ({ reason, conflicts }: Override): string =>
  `trotz Einwand erteilt. ${conflicts.map(({ phrase }) => phrase.de).join(' ')} Begründung: ${reason}`;

export function prepared(transmission: Transmission, by: Actor): Happening[] {
  const { workplaceName, method, override } = transmission;
  return [
    ...aboutTransmission(transmission, by, 'prepared', `vorbereitet von ${workplaceName} (${METHOD_NAMES[method]})`),
    ...(override ? aboutTransmission(transmission, by, 'overridden', overrideSummary(override), { override }) : []),
  ];
}

/** An override is recorded once: with the train, where the order has one from the start. */
export function issued(order: Order, first: Transmission | undefined, by: Actor): Happening[] {
  const { standing, override } = order;
  return [
    ...aboutOrder(order, by, 'issued', `ausgefertigt: ${befehleOf(order)}${standing ? ', für mehrere Züge' : ''}`),
    ...(override && !first ? aboutOrder(order, by, 'overridden', overrideSummary(override), { override }) : []),
    ...(first ? prepared(first, by) : []),
  ];
}

/** Writers take the streams in one order, so that two desks cannot wait for each other. */
export const inStreamOrder = (happenings: readonly Happening[]): Happening[] =>
  happenings.toSorted((a, b) => compareText(a.stream, b.stream));
