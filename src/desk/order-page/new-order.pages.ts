import { Body, Get, Param, Post, Query } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { MAX_INSTRUCTIONS } from '../../orders/content/read-instructions';
import { placesNamedIn } from '../../orders/desks';
import { channelOf, contentOf } from '../../orders/drafting';
import { Issuing } from '../../orders/issuing';
import { OrderStore } from '../../orders/records/order-store';
import { Fragment, orShowAgain, Page, Redirect, type Refusal } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Invalid, invalid } from '../../platform/problem';
import { orderHref, transmissionHref } from '../desk-links';
import { type Seat, Seats } from '../seats';
import { instructionViews, methodsFor, offersOf } from './form-view';
import { GuardView } from './guard-view';
import { OrderPreview } from './order-preview';
import { asRequested, atBoxes, befehlAskedFor, type TypedInstruction, typedInstructions } from './typed-order';
import { requestedOverride, requestedTransmission, typedTrain } from './typed-train';

interface Writing {
  seat: Seat;
  typed: TypedInstruction[];
  /** The form, or a link's query. */
  sent: unknown;
}

const NO_SUCH_BEFEHL = {
  en: 'This fits no Befehl.',
  de: 'Dazu passt kein Befehl. Bitte die Nummer eingeben oder aus der Liste wählen.',
};

/** Runs both, so that the causes in the Befehle and those about the train show at once. */
function both<A, B>(first: () => A, second: () => B): [A, B] {
  const results = [first, second].map((read) => {
    try {
      return read();
    } catch (error) {
      if (error instanceof Invalid) return error;
      throw error;
    }
  });
  const faults = results.flatMap((result) => (result instanceof Invalid ? result.faults : []));
  if (faults.length > 0) throw new Invalid(faults);
  return results as [A, B];
}

@PageController('desk/:code/orders/new')
@Allow('dispatcher')
export class NewOrderPages {
  constructor(
    private readonly seats: Seats,
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly preview: OrderPreview,
    private readonly guardView: GuardView,
  ) {}

  @Get()
  async start(@Param('code') code: string, @Query() query: object, @CurrentActor() by: Actor) {
    return this.page(await this.writing(code, query, by), { focus: 0 });
  }

  @Post('preview')
  async show(@Param('code') code: string, @Body() form: object, @CurrentActor() by: Actor) {
    const { seat, typed } = await this.writing(code, form, by);
    return new Fragment('desk/preview', await this.preview.of(seat, typed, form));
  }

  @Post()
  async send(@Param('code') code: string, @Body() form: object, @CurrentActor() by: Actor) {
    const writing = await this.writing(code, form, by);
    return orShowAgain(
      async () => (await this.rearrange(writing, by)) ?? this.issue(writing, by),
      (refusal) => this.page(writing, { refusal }),
    );
  }

  private async writing(code: string, sent: unknown, by: Actor): Promise<Writing> {
    const near = await this.seats.take(code, by);
    const places = placesNamedIn(typedInstructions(near, sent).map((one) => asRequested(near, one)));
    const seat = places.every((place) => near.network.get('place', place))
      ? near
      : await this.seats.take(code, by, places);
    return { seat, typed: typedInstructions(seat, sent), sent };
  }

  /** Every button that does not issue the order. */
  private async rearrange(writing: Writing, by: Actor): Promise<Page | undefined> {
    const { seat, typed, sent } = writing;
    const [remove, raise, arrived, chosen, search] = ['remove', 'raise', 'arrived', 'choose', 'search'].map((name) =>
      textOf(sent, name),
    );
    if (arrived) return this.page(writing, { done: await this.guardView.reportArrival(seat, arrived, by) });
    if (remove) return this.page({ ...writing, typed: typed.filter((_, index) => String(index) !== remove) }, {});
    if (raise) {
      const above = Math.max(0, Number(raise) - 1);
      return this.page(
        { ...writing, typed: typed.toSpliced(above, 2, ...typed.slice(above, above + 2).reverse()) },
        {},
      );
    }
    const wanted = chosen ?? search?.trim() ?? '';
    if (wanted === '' && typed.length > 0) return undefined;
    const befehl = befehlAskedFor(seat.form, wanted);
    if (!befehl) throw invalid(['search'], NO_SUCH_BEFEHL);
    return this.page({ ...writing, typed: [...typed, { befehl, boxes: {} }] }, { focus: typed.length });
  }

  private async issue({ seat, typed, sent }: Writing, by: Actor): Promise<Redirect> {
    const { code: workplace } = seat;
    const standing = textOf(sent, 'standing') === 'true';
    const action = textOf(sent, 'action');
    const isKept = action === 'keep' || (!typedTrain(sent).train?.trim() && (standing || action === 'override'));
    const instructions = typed.map((one) => asRequested(seat, one));
    const [content, transmission] = both(
      () => contentOf(seat, { instructions, standing }),
      () => (isKept ? undefined : requestedTransmission(workplace, sent)),
    );
    const override = requestedOverride(sent);
    const channel = channelOf(typedTrain(sent).method);
    const match = action === 'anew' ? undefined : await this.preview.standingWith(seat, content.instructions, channel);
    if (match) {
      const notice = `Der Dauerbefehl ${match.code} hat denselben Inhalt. Es gilt seine Nummer.`;
      if (!transmission) return new Redirect(orderHref(workplace, match.id), notice);
      const given = await this.issuing.transmit(match.id, transmission, by);
      return new Redirect(transmissionHref(workplace, given.transmission.id), notice);
    }
    const { order, transmissions } = await this.issuing.issue(
      { workplace, instructions, standing, channel, override, transmission },
      by,
    );
    if (transmissions[0]) return new Redirect(transmissionHref(workplace, transmissions[0].id));
    return new Redirect(orderHref(workplace, order.id), `${order.code} ist ausgefertigt. Noch hat ihn kein Zug.`);
  }

  private async page(
    { seat, typed, sent }: Writing,
    { focus, refusal, done }: { focus?: number; refusal?: Refusal; done?: string },
  ): Promise<Page> {
    const mayWithdraw = typed.some(({ befehl }) => befehl.fields?.some(({ name }) => name === 'identifier'));
    const open = mayWithdraw ? await this.store.openAt(seat.code) : [];
    const train = typedTrain(sent);
    return new Page('desk/new-order', {
      title: `Befehl schreiben · ${seat.name}`,
      scripts: ['desk-keys', 'order-form'],
      seat,
      focus,
      done,
      ...train,
      instructions: instructionViews(
        seat,
        typed,
        open.filter(({ transmission }) => transmission.state === 'valid'),
      ),
      preview: typed.length > 0 && (await this.preview.of(seat, typed, sent)),
      errors: atBoxes(refusal?.errors ?? {}),
      search: refusal?.errors.search && textOf(sent, 'search'),
      standing: textOf(sent, 'standing') === 'true',
      mayStand: typed.every(({ befehl }) => !befehl.proceeds),
      hasRoom: typed.length < MAX_INSTRUCTIONS,
      overridable: this.guardView.overridable(refusal, train.seen),
      offers: offersOf(seat),
      methods: methodsFor(seat),
    });
  }
}
