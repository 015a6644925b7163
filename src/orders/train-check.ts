import { Injectable } from '@nestjs/common';
import type { Form } from '../rulebook/forms/forms';
import { signalIdentity } from '../values/codes';
import type { Instruction } from './content/instruction';
import { digitalRevocationOf } from './content/withdrawal';
import type { Desk } from './guards/desk';
import type { Holding } from './guards/hold-against-book';
import { OpposingTrains } from './guards/opposing-trains';
import type { Remark } from './guards/verdict';
import { OrderStore } from './records/order-store';
import type { Order } from './records/order.entity';
import { type Given, holdsTrain } from './records/transmission.entity';

type Content = Pick<Order, 'instructions' | 'wording'>;

export interface TrainHolding extends Holding {
  /** The valid transmissions that the order cites for withdrawal. */
  cited: Given[];
}

const isCitedAs = ({ order, transmission }: Given, citation: string): boolean =>
  [transmission.identifier, order.code].map(signalIdentity).includes(signalIdentity(citation));

const citesNothing = (citation: string, train: string, index: number): Remark => ({
  code: 'nothing-to-withdraw',
  field: `instructions[${index}].fields.identifier`,
  phrase: {
    en: `Train ${train} holds no valid order ${citation} from this workplace, so Bebu marks none as withdrawn.`,
    de: `Zug ${train} hat von diesem Arbeitsplatz keinen gültigen Befehl ${citation}. Bebu vermerkt keinen als zurückgezogen.`,
  },
});

const stillHeld = ({ transmission: { train, identifier } }: Given): Remark => ({
  code: 'train-is-held',
  phrase: {
    en: `Train ${train} must remain stopped until ${identifier} is withdrawn.`,
    de: `Für Zug ${train} gilt „Bleiben Sie halten“, bis ${identifier} zurückgezogen ist.`,
  },
});

/** Holds an order against the other orders: those of opposing trains, and those that its own train has. */
@Injectable()
export class TrainCheck {
  constructor(
    private readonly store: OrderStore,
    private readonly opposing: OpposingTrains,
  ) {}

  /** With `lock`, the answer holds until the transaction ends. Without a train, every opposing one counts. */
  async complete(
    holding: Holding,
    { instructions, wording }: Content,
    { network, workplace }: Desk,
    { train, lock = false }: { train: string | undefined; lock?: boolean },
  ): Promise<TrainHolding> {
    const mayMeetHold = wording.instructions.some(({ proceeds }) => proceeds) && !revokesHold(wording);
    const citations = instructions.map(({ fields }) => fields.identifier);
    const held = train !== undefined && (mayMeetHold || citations.some(Boolean)) ? await this.store.heldBy(train) : [];
    const own = held.filter(
      ({ transmission: one }) => one.state === 'valid' && [one.workplace, one.owner].includes(workplace.code),
    );
    const cited = own.filter((given) => citations.some((one) => one !== undefined && isCitedAs(given, one)));
    const warnings = [
      ...holding.verdict.warnings,
      ...citations.flatMap((one, index) =>
        one === undefined || train === undefined || own.some((given) => isCitedAs(given, one))
          ? []
          : citesNothing(one, train, index),
      ),
      ...held.filter((given) => mayMeetHold && holdsTrain(given) && !cited.includes(given)).map(stillHeld),
    ];
    if (lock) await this.opposing.lock(holding.claims);
    const conflicts = [...holding.conflicts, ...(await this.opposing.conflicts(network, holding.claims, train))];
    return { ...holding, verdict: { ...holding.verdict, warnings }, conflicts, cited };
  }

  /** Ril 408.2412 2.6: what a Befehl 1, 2 or 7 still lacks to revoke the train's digital Befehl 3. */
  async revocationNotes(
    form: Form,
    { instructions, wording }: Content,
    train: string | undefined,
  ): Promise<Instruction[]> {
    if (train === undefined || !revokesHold(wording)) return [];
    const isNamed = (given: Given) =>
      instructions.some(
        ({ fields: { identifier = '', text = '' } }) =>
          isCitedAs(given, identifier) || (text.includes(given.transmission.identifier) && /widerrufen/i.test(text)),
      );
    return (await this.store.heldBy(train))
      .filter((given) => given.transmission.method === 'digital' && holdsTrain(given) && !isNamed(given))
      .flatMap(({ transmission }) => digitalRevocationOf(form, transmission.identifier) ?? []);
  }
}

/** Ril 408.2411 2.6: Befehl 1, 2 or 7 revokes a Befehl 3, and no Befehl 4 is needed. */
export const revokesHold = (wording: Order['wording']): boolean =>
  wording.instructions.some(({ revokes }) => revokes.includes('remain-stopped'));
