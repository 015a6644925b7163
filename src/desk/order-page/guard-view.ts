import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { deskName } from '../../orders/guards/desk';
import type { Holding } from '../../orders/guards/hold-against-book';
import { Refused } from '../../orders/guards/override';
import type { Conflict } from '../../orders/guards/verdict';
import { OrderStore } from '../../orders/records/order-store';
import { isBoundFor, Transmissions } from '../../orders/transmissions';
import type { Refusal } from '../../platform/http/answers';
import { transmissionHref } from '../desk-links';
import type { Seat } from '../seats';

/** What the partials `desk/conflicts` and `desk/override` show, and the first answer that they offer. */
@Injectable()
export class GuardView {
  constructor(
    private readonly store: OrderStore,
    private readonly transmissions: Transmissions,
  ) {}

  async of(seat: Seat, { conflicts, destinations }: Pick<Holding, 'conflicts' | 'destinations'>) {
    const answered = [];
    for (const conflict of conflicts) answered.push(await this.withAnswer(seat, conflict));
    const options = destinations.map((value) => ({ value, label: seat.network.placeName(value) }));
    return {
      conflicts: answered,
      destinations: options.length > 0 && [{ value: '', label: 'Nicht angegeben' }, ...options],
    };
  }

  /** "Zug … ist angekommen". Returns what the page then says. */
  async reportArrival(seat: Seat, id: string, by: Actor): Promise<string> {
    const { transmission } = await this.transmissions.arrive(id, seat.code, by);
    return `Zug ${transmission.train} ist angekommen: ${transmission.identifier} ist erledigt.`;
  }

  /** An override is offered only for conflicts that have refused the order, and holds for those alone. */
  overridable(refusal: Refusal | undefined, seen: string | undefined): string | undefined {
    if (refusal?.problem instanceof Refused) return refusal.problem.conflicts.map(({ key }) => key).join('\n');
    return refusal?.errors['override.reason'] === undefined ? undefined : seen;
  }

  private async withAnswer(seat: Seat, conflict: Conflict) {
    if (!conflict.opposing) return conflict;
    const { transmission } = await this.store.given(conflict.opposing.transmission);
    const isOwn = transmission.workplace === seat.code;
    return {
      ...conflict,
      mayArrive: transmission.state === 'valid' && (isOwn || isBoundFor(transmission, seat)),
      href: isOwn ? transmissionHref(seat.code, transmission.id) : undefined,
      givenBy: deskName(seat.network, transmission.workplace),
    };
  }
}
