import type { Actor } from '../access/actor';
import { printable } from '../platform/pdf/fonts';
import { Invalid, invalid } from '../platform/problem';
import { uuidAt } from '../platform/uuid';
import { type Form, identifierOf } from '../rulebook/forms/forms';
import type { Path } from '../values/fault';
import type { Instruction } from './content/instruction';
import { readInstructions } from './content/read-instructions';
import { wordOrder } from './content/word-order';
import type { OrderWording } from './content/wording';
import { formAt } from './desks';
import type { Desk } from './guards/desk';
import type { OverrideRequest } from './guards/override';
import { claimKey } from './guards/sections';
import type { Override, Verdict } from './guards/verdict';
import type { OrderFile } from './records/order-store';
import type { Channel, Order } from './records/order.entity';
import type { Method, Transmission } from './records/transmission.entity';
import type { TrainHolding } from './train-check';

// From a request to the rows that are stored, with no database.

export interface TransmissionInput {
  /** Default: the order's own. */
  workplace?: string;
  train: string;
  location: string;
  method: Method;
  towards?: string;
  override?: OverrideRequest;
}

export interface OrderInput {
  workplace: string;
  instructions: unknown;
  standing?: boolean;
  channel?: Channel;
  override?: OverrideRequest;
  transmission?: TransmissionInput;
}

export interface OrderContent {
  form: Form;
  instructions: Instruction[];
  wording: OrderWording;
}

/** An order that has passed the guards, and lacks only its number. */
export interface Accepted {
  desk: Desk;
  by: Actor;
  channel: Channel;
  digits: number;
  standing: boolean;
  content: OrderContent;
  verdict: Verdict;
  override: Override | null;
  first: { input: TransmissionInput; holding: TrainHolding } | undefined;
}

export const channelOf = (method: string | undefined): Channel => (method === 'digital' ? 'digital' : 'paper');

/** Each channel has its own codes, so an order keeps to the one that it was written for. */
export function assertOnChannel(channel: Channel, method: Method, field: Path): void {
  if (channelOf(method) === channel) return;
  const phrase = {
    digital: { en: 'A digital order is given by the method digital.', de: 'Dieser Befehl ist digital ausgefertigt.' },
    paper: { en: 'An order on paper cannot be given digitally.', de: 'Dieser Befehl ist für Papier ausgefertigt.' },
  }[channel];
  throw invalid(field, phrase, 'wrong-channel');
}

export function digitsOf({ id, identifier }: Form, channel: Channel, field: Path): number {
  const digits = channel === 'digital' ? identifier.digitalDigits : identifier.digits;
  if (digits !== undefined) return digits;
  const phrase = {
    en: `The form ${id} has no digital order. Give it dictated, dictated-via-staff or handed-over.`,
    de: 'Zu diesem Vordruck gibt es keinen digitalen Befehl. Bitte diktieren oder aushändigen.',
  };
  throw invalid(field, phrase, 'channel-unavailable');
}

export const highestNumber = (digits: number): number => 10 ** digits - 1;

/** `FWL-001` */
export const orderCode = (workplace: string, number: number, digits: number): string =>
  `${workplace}-${String(number).padStart(digits, '0')}`;

/** Throws 422 where the form's own rules are broken. */
export function contentOf(desk: Desk, input: Pick<OrderInput, 'instructions' | 'standing'>): OrderContent {
  const form = formAt(desk);
  const places = (code: string) => desk.network.content('place', code);
  const { value: instructions, faults } = readInstructions(form, input.instructions, places);
  if (faults) throw new Invalid(faults);
  const wording = wordOrder(form, instructions, places);
  const forOneTrain = wording.instructions.find(({ mayStand }) => !mayStand);
  if (input.standing && forOneTrain) {
    throw invalid(['standing'], {
      en: `Befehl ${forOneTrain.number} serves one train, and cannot be a standing order.`,
      de: `Befehl ${forOneTrain.number} gilt einem einzelnen Zug und kann kein Dauerbefehl sein.`,
    });
  }
  return { form, instructions, wording };
}

/** The same, with further Befehle of Bebu's own at its end. */
export function extended(desk: Desk, content: OrderContent, further: readonly Instruction[]): OrderContent {
  if (further.length === 0) return content;
  const instructions = [...content.instructions, ...further];
  return {
    ...content,
    instructions,
    wording: wordOrder(content.form, instructions, (code) => desk.network.content('place', code)),
  };
}

export function newTransmission(
  order: Order,
  { workplace, network }: Desk,
  { train, location, method, towards }: TransmissionInput,
  { holding, override, by, at }: { holding: TrainHolding; override: Override | null; by: Actor; at: Date },
): Transmission {
  const workplaceName = workplace.name ?? `Fdl ${workplace.code}`;
  return {
    id: uuidAt(at),
    orderId: order.id,
    owner: order.workplace,
    workplace: workplace.code,
    identifier: identifierOf(order.wording.form, order.code, train),
    train,
    location,
    method,
    workplaceName,
    // A name is not the dispatcher's to retype, so one that the font cannot show is not refused.
    issuerLocation: printable(workplace.place === undefined ? workplaceName : network.placeName(workplace.place)),
    dispatcher: printable(by.name),
    towards: towards ?? null,
    verdict: holding.verdict,
    override,
    claims: holding.claims.map(claimKey),
    withdraws: holding.cited.map(({ transmission }) => transmission.id),
    preparedBy: by.login,
    preparedAt: at,
    state: 'prepared',
    driver: null,
    staff: null,
    datedAt: null,
    validAt: null,
    closedAt: null,
    withdrawnBy: null,
    holdLiftedBy: null,
    retrieval: null,
    releasedAt: null,
    rejectedAt: null,
    rejection: null,
    replacedBy: null,
  } satisfies Omit<Transmission, 'serial'> as Transmission;
}

export function newOrder(accepted: Accepted, number: number, at: Date): OrderFile {
  const { desk, by, channel, digits, standing, content, verdict, override, first } = accepted;
  const workplace = desk.workplace.code;
  const order = {
    id: uuidAt(at),
    workplace,
    channel,
    number,
    code: orderCode(workplace, number, digits),
    standing,
    instructions: content.instructions,
    wording: content.wording,
    verdict,
    override,
    issuedBy: by.login,
    issuedAt: at,
    endedAt: null,
  } satisfies Omit<Order, 'serial'> as Order;
  const transmissions = first
    ? [newTransmission(order, desk, first.input, { holding: first.holding, override, by, at })]
    : [];
  return { order, transmissions, delegations: [] };
}
