import { Injectable } from '@nestjs/common';
import { type Actor, assertDispatchesAt } from '../../access/actor';
import type { Happening } from '../../journal/journal';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { conflict } from '../../platform/problem';
import { assertNotEnded, Delegations } from '../delegations';
import type { TransmissionInput } from '../drafting';
import { Issuing } from '../issuing';
import { aboutTransmission } from '../records/happenings';
import { type OrderFile, OrderStore } from '../records/order-store';
import type { Order } from '../records/order.entity';
import { stateAfter } from '../records/transitions';
import { type Given, Transmission } from '../records/transmission.entity';
import { Transmissions } from '../transmissions';
import { reportWords } from './retrieval';

export type PaperInput = Partial<Pick<TransmissionInput, 'method' | 'location' | 'override'>>;

function assertDigitalAt({ method, workplace }: Transmission, by: Actor): void {
  assertDispatchesAt(by, workplace);
  if (method === 'digital') return;
  throw conflict('not-digital', { en: 'This order is given on paper.', de: 'Das ist kein digitaler Befehl.' });
}

/** The dispatcher's side of a digital order (Ril 408.2412). */
@Injectable()
export class DigitalOrders {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly store: OrderStore,
    private readonly delegations: Delegations,
    private readonly issuing: Issuing,
    private readonly transmissions: Transmissions,
  ) {}

  /** `seen` is the driver's report as the dispatcher read it. Releasing twice has one effect. */
  release(id: string, by: Actor, seen?: string): Promise<Given> {
    return this.transmissions.change(id, async ({ transmission }) => {
      assertDigitalAt(transmission, by);
      stateAfter(transmission.state, 'release');
      const { releasedAt, retrieval } = transmission;
      if (releasedAt) return [];
      if (!retrieval) {
        throw conflict('not-retrieved', {
          en: 'The driver has not yet reported with the access code.',
          de: 'Der Tf hat sich noch nicht mit dem Zugriffscode gemeldet.',
        });
      }
      if (seen !== undefined && seen !== reportWords(retrieval)) {
        throw conflict('report-changed', {
          en: "The driver's report has changed. Read it again.",
          de: 'Der Tf hat seine Angaben eben geändert. Bitte noch einmal prüfen.',
        });
      }
      await this.transmissions.move(transmission, 'release', { releasedAt: this.clock.now() });
      return aboutTransmission(transmission, by, 'released', `freigegeben für ${reportWords(retrieval)}`);
    });
  }

  /**
   * Issues the same content under the desk's next code for paper, and prepares it for the same train. A digital order
   * that is not valid yet is aborted; a valid one stays so, as the driver has it (Ril 408.2412 2.5).
   */
  async toPaper(id: string, input: PaperInput, by: Actor): Promise<OrderFile> {
    const { transmission } = await this.transmissions.change(id, async (given) => {
      assertDigitalAt(given.transmission, by);
      return given.transmission.replacedBy === null ? this.replace(given, input, by) : [];
    });
    return this.store.file(transmission.replacedBy as string);
  }

  private async replace({ transmission }: Given, input: PaperInput, by: Actor): Promise<Happening[]> {
    const { id, orderId, workplace, train, state, override } = transmission;
    const order = await this.store.order(orderId, { lock: true });
    if (state === 'aborted') await this.assertStillWanted(order);
    else await this.transmissions.move(transmission, 'put-on-paper');

    const paper = await this.issuing.issue(
      {
        workplace,
        channel: 'paper',
        instructions: order.instructions,
        override:
          input.override ??
          (override ? { reason: override.reason, of: override.conflicts.map(({ key }) => key) } : undefined),
        transmission: {
          train,
          method: input.method ?? 'dictated',
          location: input.location ?? transmission.retrieval?.location ?? transmission.location,
          towards: transmission.towards ?? undefined,
        },
      },
      by,
    );
    transmission.replacedBy = paper.order.id;
    await this.db.repository(Transmission).update(id, { replacedBy: paper.order.id });
    const summary = `${state === 'prepared' ? 'abgebrochen und ' : ''}auf Papier ausgefertigt als ${paper.order.code}`;
    const happenings = aboutTransmission(transmission, by, 'put-on-paper', summary);
    if (order.standing || order.endedAt || state === 'valid') return happenings;
    return [...happenings, ...(await this.delegations.markEnded(order, `ersetzt durch ${paper.order.code}`, by))];
  }

  /** After a rejection it may have been put away, or given again. */
  private async assertStillWanted(order: Order): Promise<void> {
    assertNotEnded(order);
    await this.issuing.assertServesAnother(order);
  }
}
