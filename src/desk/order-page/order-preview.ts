import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Instruction } from '../../orders/content/instruction';
import { readFields } from '../../orders/content/read-fields';
import { readInstructions } from '../../orders/content/read-instructions';
import { wordBefehl, wordOrder } from '../../orders/content/word-order';
import { channelOf, extended } from '../../orders/drafting';
import { holdAgainstBook } from '../../orders/guards/hold-against-book';
import { wordingView } from '../../orders/order-views';
import { OrderStore } from '../../orders/records/order-store';
import type { Channel, Order } from '../../orders/records/order.entity';
import { holdsTrain } from '../../orders/records/transmission.entity';
import { revokesHold, TrainCheck } from '../../orders/train-check';
import { parseTrainNumber } from '../../values/codes';
import { valueAt } from '../../values/fault';
import { attempt } from '../../values/phrase';
import type { Seat } from '../seats';
import { GuardView } from './guard-view';
import { asRequested, type TypedInstruction } from './typed-order';
import { typedTrain } from './typed-train';

/** What an order would say, and what the guards would, while it is being typed. It stores nothing. */
@Injectable()
export class OrderPreview {
  constructor(
    private readonly store: OrderStore,
    private readonly trains: TrainCheck,
    private readonly guardView: GuardView,
  ) {}

  /** The values of the partial `desk/preview`. */
  async of(seat: Seat, typed: readonly TypedInstruction[], sent: unknown) {
    const { form, network } = seat;
    const places = (code: string) => network.content('place', code);
    const requested = typed.map((one) => asRequested(seat, one));
    const { value: instructions, faults } = readInstructions(form, requested, places);
    if (faults) {
      const worded = typed.map(({ befehl }, index) => {
        const { fields } = readFields(form, befehl, requested[index]?.fields ?? {}, places, []);
        return wordBefehl(form, befehl, fields, places);
      });
      const causes = faults.flatMap(({ path, phrase }) => {
        const { befehl } = typed[path[1] as number] ?? {};
        const label = befehl?.fields?.find(({ name }) => name === path[3])?.label;
        const isTyped = valueAt({ instructions: requested }, path.slice(0, 4)) !== undefined;
        return label === undefined ? [] : { label, cause: isTyped ? phrase.de : undefined };
      });
      return {
        worded: wordingView(worded),
        wrong: causes.filter(({ cause }) => cause),
        missing: causes.flatMap(({ label, cause }) => (cause ? [] : label)),
      };
    }

    const { towards, method, train: number = '' } = typedTrain(sent);
    const train = attempt(parseTrainNumber, number);
    const wording = wordOrder(form, instructions, places);
    const byBook = holdAgainstBook(seat, form, instructions, towards);
    const holding = await this.trains.complete(byBook, { instructions, wording }, seat, { train });
    const held = train !== undefined && revokesHold(wording) ? await this.store.heldBy(train) : [];
    const content = { form, instructions, wording };
    const whole = extended(seat, content, await this.trains.revocationNotes(form, content, train)).wording;
    return {
      ...(await this.guardView.of(seat, holding)),
      worded: wordingView(whole.instructions),
      sheets: whole.sheets.length,
      verdict: holding.verdict,
      towards,
      isComplete: true,
      letsProceed: wording.instructions.some(({ proceeds }) => proceeds),
      revoked: held.filter(holdsTrain).map(({ transmission }) => transmission.identifier),
      match: await this.standingWith(seat, instructions, channelOf(method)),
    };
  }

  /** The standing order, own or delegated here, that says the same. */
  async standingWith(
    { code, form }: Seat,
    instructions: readonly Instruction[],
    channel: Channel,
  ): Promise<Order | undefined> {
    return (await this.store.onHandAt(code)).find(
      (order) =>
        order.standing &&
        order.channel === channel &&
        order.wording.form.id === form.id &&
        isDeepStrictEqual(order.instructions, JSON.parse(JSON.stringify(instructions))),
    );
  }
}
