import { Injectable } from '@nestjs/common';
import { ArrayContains, IsNull, Not } from 'typeorm';
import { type Actor, assertDispatchesAt } from '../access/actor';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict, invalid } from '../platform/problem';
import { formById } from '../rulebook/forms/forms';
import { withdrawalOf } from './content/withdrawal';
import { assertNotEnded, Delegations } from './delegations';
import { Desks, formAt, placesNamedIn } from './desks';
import { AccessCodes } from './digital/access-codes';
import {
  assertOnChannel,
  channelOf,
  contentOf,
  digitsOf,
  extended,
  newTransmission,
  type OrderInput,
  type TransmissionInput,
} from './drafting';
import { holdAgainstBook } from './guards/hold-against-book';
import { overridden } from './guards/override';
import { Intake } from './intake';
import { inStreamOrder, prepared } from './records/happenings';
import { insertionOf } from './records/insertion';
import { type OrderFile, OrderStore } from './records/order-store';
import type { Order } from './records/order.entity';
import { stateAfter } from './records/transitions';
import { type Given, Transmission } from './records/transmission.entity';
import { TrainCheck } from './train-check';
import { deskActingOn } from './transmissions';

/** Makes orders and gives them to trains. */
@Injectable()
export class Issuing {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly desks: Desks,
    private readonly store: OrderStore,
    private readonly trains: TrainCheck,
    private readonly delegations: Delegations,
    private readonly codes: AccessCodes,
    private readonly intake: Intake,
  ) {}

  /** Takes the workplace's next number, last of all, so that its row is locked as briefly as can be. */
  async issue(input: OrderInput, by: Actor): Promise<OrderFile> {
    const { workplace, transmission: first, channel = channelOf(first?.method), standing = false } = input;
    assertDispatchesAt(by, workplace);
    if (first) assertOnChannel(channel, first.method, ['transmission', 'method']);
    if ((first?.workplace ?? workplace) !== workplace) {
      throw invalid(['transmission', 'workplace'], {
        en: 'Another workplace can give the order once it has been delegated to it.',
        de: 'Ein anderer Arbeitsplatz übermittelt den Befehl erst, wenn er beauftragt ist.',
      });
    }
    const desk = await this.desks.get(workplace, { places: placesNamedIn(input), field: ['workplace'] });
    const content = contentOf(desk, input);
    const { form } = content;
    const digits = digitsOf(form, channel, input.channel ? ['channel'] : ['transmission', 'method']);
    const byBook = holdAgainstBook(desk, form, content.instructions, first?.towards);

    const guardAndEnter = async () => {
      const holding = first && (await this.trains.complete(byBook, content, desk, { train: first.train, lock: true }));
      const { verdict, conflicts } = holding ?? byBook;
      const override = overridden(conflicts, input.override ?? first?.override);
      const notes = await this.trains.revocationNotes(form, content, first?.train);
      return this.intake.enter({
        desk,
        by,
        channel,
        digits,
        standing,
        verdict,
        override,
        content: extended(desk, content, notes),
        first: holding && { input: first, holding },
      });
    };
    // A single-track section stays locked from the look at opposing trains until the order is stored.
    return first && byBook.claims.length > 0 ? this.db.transaction(guardAndEnter) : guardAndEnter();
  }

  /** The guards run again: the book may have changed, and so have the other trains. */
  transmit(orderId: string, input: TransmissionInput, by: Actor): Promise<Given> {
    return this.db.transaction(async () => {
      const order = await this.store.order(orderId, { lock: true });
      const { workplace = order.workplace, train, towards } = input;
      assertDispatchesAt(by, workplace);
      assertOnChannel(order.channel, input.method, ['method']);
      const accepted = workplace === order.workplace ? [] : await this.delegations.take(order, workplace, by);
      await this.assertServesAnother(order);
      const owner = await this.desks.get(order.workplace, { places: placesNamedIn([order.instructions, input]) });
      const desk = workplace === order.workplace ? owner : await this.desks.get(workplace, { field: ['workplace'] });
      const form = formById(order.wording.form.id) ?? formAt(owner);
      const [note] = await this.trains.revocationNotes(form, order, train);
      if (note) {
        throw conflict('revocation-note-missing', {
          en: `Train ${train} has a digital Befehl 3, so ${order.code} lacks a ${note.number}. Issue it anew for this train.`,
          de: `Zug ${train} hat einen digitalen Befehl 3, daher fehlt ${order.code} der Auftrag ${note.number}. Schreiben Sie den Befehl für diesen Zug neu; Bebu fügt ihn dann an.`,
        });
      }
      const byBook = holdAgainstBook(owner, form, order.instructions, towards);
      const holding = await this.trains.complete(byBook, order, owner, { train, lock: true });
      // What was overridden about the content stays so. What was overridden about another train does not.
      const earlier = order.override && {
        ...order.override,
        conflicts: order.override.conflicts.filter(({ code }) => code === 'book-conflict'),
      };
      const override = overridden(holding.conflicts, input.override, earlier);
      const transmission = newTransmission(order, desk, input, { holding, override, by, at: this.clock.now() });
      await this.journal.appendWith(
        insertionOf(this.db, { transmissions: [transmission] }),
        inStreamOrder([...accepted, ...prepared(transmission, by)]),
      );
      if (transmission.method === 'digital') await this.codes.create(transmission);
      return { order, transmission };
    });
  }

  /** Writes the order that cites it. The old one holds until that is valid. */
  withdraw(id: string, input: Omit<TransmissionInput, 'train'>, by: Actor): Promise<OrderFile> {
    return this.db.transaction(async () => {
      const { order, transmission } = await this.store.given(id, { lock: true });
      const workplace = deskActingOn(transmission, by, input.workplace);
      stateAfter(transmission.state, 'withdraw');
      if (order.wording.instructions.every(({ meanings }) => meanings.includes('withdraw'))) {
        throw conflict('not-withdrawable', {
          en: 'A withdrawal cannot be withdrawn. Give the first order anew.',
          de: 'Ein Widerruf lässt sich nicht zurückziehen. Erteilen Sie den ersten Befehl neu.',
        });
      }
      const { train, identifier } = transmission;
      const [pending] = await this.store.allGiven({ train, withdraws: ArrayContains([id]), closedAt: IsNull() });
      if (pending) {
        const phrase = {
          en: `The withdrawal ${pending.transmission.identifier} is prepared already. Confirm it or abort it.`,
          de: `Dafür ist schon ${pending.transmission.identifier} vorbereitet.`,
        };
        throw conflict('withdrawal-pending', phrase, { transmission: pending.transmission.id });
      }
      const form = formAt(await this.desks.get(workplace));
      digitsOf(form, channelOf(input.method), ['method']);
      const instructions = [withdrawalOf(form, identifier)];
      return this.issue({ workplace, instructions, transmission: { ...input, workplace, train } }, by);
    });
  }

  async assertServesAnother(order: Order): Promise<void> {
    assertNotEnded(order);
    if (order.standing) return;
    const used = await this.db.repository(Transmission).findOneBy({ orderId: order.id, state: Not('aborted') });
    if (!used) return;
    throw conflict('already-given', {
      en: `${order.code} is no standing order, and has been given to train ${used.train}.`,
      de: `${order.code} gilt einem einzelnen Zug und ist schon an Zug ${used.train} vergeben.`,
    });
  }
}
