import { Injectable } from '@nestjs/common';
import { type Actor, assertDispatchesAt, dispatchesAt } from '../access/actor';
import { type Happening, Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { Download } from '../platform/http/answers';
import { conflict, forbidden, invalid } from '../platform/problem';
import { Desks } from './desks';
import { AccessCodes } from './digital/access-codes';
import { type Desk, deskName, placesControlled } from './guards/desk';
import { legOfClaim } from './guards/sections';
import { renderOrderPdf } from './print/order-pdf';
import { aboutTransmission, inStreamOrder } from './records/happenings';
import { OrderStore } from './records/order-store';
import { isFinal, stateAfter, type TransmissionAction } from './records/transitions';
import { type Given, holdsTrain, Transmission } from './records/transmission.entity';
import { revokesHold } from './train-check';

export interface Confirmation {
  driver: string;
  /** For a dictation: all was read back, code and closing words included, and found right. */
  readBack?: boolean;
  staff?: string;
}

type Later = Partial<
  Pick<Transmission, 'driver' | 'staff' | 'datedAt' | 'validAt' | 'withdrawnBy' | 'holdLiftedBy'> &
    Pick<Transmission, 'retrieval' | 'releasedAt' | 'rejectedAt' | 'rejection'>
>;

function assertOnPaperAt({ method, workplace }: Transmission, by: Actor): void {
  assertDispatchesAt(by, workplace);
  if (method !== 'digital') return;
  throw conflict('driver-acknowledges', {
    en: "A digital order becomes valid by the driver's acknowledgement alone.",
    de: 'Ein digitaler Befehl wird nur gültig, wenn der Tf ihn quittiert.',
  });
}

/** The desk that gave a transmission and the one that answers for its content may both end it. */
export function deskActingOn({ workplace, owner }: Transmission, by: Actor, chosen?: string): string {
  const desks = [workplace, owner].filter((desk) => (chosen ?? desk) === desk);
  const desk = desks.find((one) => dispatchesAt(by, one)) ?? desks[0];
  if (desk === undefined) {
    throw forbidden({ en: `This is an order of ${workplace}.`, de: `Das ist ein Befehl von ${workplace}.` });
  }
  assertDispatchesAt(by, desk);
  return desk;
}

/** Whether the order sends its train to a station of this desk. */
export const isBoundFor = ({ claims }: Pick<Transmission, 'claims'>, { workplace }: Desk): boolean =>
  claims.some((claim) => placesControlled(workplace).includes(legOfClaim(claim).to));

/** Takes a transmission through its states. */
@Injectable()
export class Transmissions {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly desks: Desks,
    private readonly store: OrderStore,
    private readonly codes: AccessCodes,
  ) {}

  /** Ril 408.2411A01, fields B and Y: a sheet is dated at "Richtig", or just before it is handed over. */
  date(id: string, by: Actor): Promise<Given> {
    return this.change(id, async ({ transmission }) => {
      assertOnPaperAt(transmission, by);
      stateAfter(transmission.state, 'date');
      if (transmission.datedAt) return [];
      await this.move(transmission, 'date', { datedAt: this.clock.now() });
      const summary = transmission.method === 'handed-over' ? 'zum Aushändigen gedruckt' : 'richtig wiederholt';
      return aboutTransmission(transmission, by, 'dated', summary);
    });
  }

  confirm(id: string, { driver, readBack, staff }: Confirmation, by: Actor): Promise<Given> {
    return this.change(id, async (given) => {
      const { transmission } = given;
      assertOnPaperAt(transmission, by);
      stateAfter(transmission.state, 'confirm');
      if (transmission.method !== 'handed-over' && readBack !== true) {
        throw invalid(['readBack'], {
          en: 'A dictated order is valid only once it has been read back, code included.',
          de: 'Ein diktierter Befehl gilt erst, wenn er samt Kennung richtig wiederholt ist.',
        });
      }
      return this.makeValid(
        given,
        { driver, staff: transmission.method === 'dictated-via-staff' ? (staff ?? null) : null },
        by,
      );
    });
  }

  /** The order keeps its number, and may be given again. */
  abort(id: string, by: Actor): Promise<Given> {
    return this.change(id, async ({ transmission }) => {
      deskActingOn(transmission, by);
      await this.move(transmission, 'abort');
      return aboutTransmission(transmission, by, 'aborted', 'abgebrochen');
    });
  }

  /** The train has carried it out, or its run has ended. */
  complete(id: string, by: Actor): Promise<Given> {
    return this.change(id, async ({ transmission }) => {
      deskActingOn(transmission, by);
      await this.move(transmission, 'complete');
      return aboutTransmission(transmission, by, 'completed', 'erledigt');
    });
  }

  /** Completes it at this desk, which may be the far end of its section. Only an order into a section has an arrival. */
  arrive(id: string, workplace: string, by: Actor): Promise<Given> {
    return this.change(id, async ({ transmission }) => {
      assertDispatchesAt(by, workplace);
      const desk = await this.desks.get(workplace);
      if (!isBoundFor(transmission, desk)) deskActingOn(transmission, by, workplace);
      await this.move(transmission, 'complete');
      if (transmission.claims.length === 0) return aboutTransmission(transmission, by, 'completed', 'erledigt');
      const summary = `erledigt, Ankunft gemeldet von ${deskName(desk.network, workplace)}`;
      return aboutTransmission(transmission, by, 'completed', summary, { alsoAt: [workplace], arrivedAt: workplace });
    });
  }

  /** The giving desk's first print of a sheet for handing over dates it. */
  async print(id: string, by: Actor, { isCopy = false } = {}): Promise<Download> {
    const found = await this.store.given(id);
    const { state, method, datedAt, workplace } = found.transmission;
    const isDatedNow = state === 'prepared' && method === 'handed-over' && !datedAt && dispatchesAt(by, workplace);
    const { order, transmission } = isDatedNow ? await this.date(id, by) : found;
    const bytes = await renderOrderPdf(order.wording, {
      ...(transmission as Readonly<Transmission>),
      driver: transmission.driver ?? undefined,
      staff: transmission.staff ?? undefined,
      datedAt: transmission.datedAt ?? undefined,
      withdrawnBy: transmission.withdrawnBy ?? undefined,
      createdAt: transmission.preparedAt,
      isCopy,
    });
    return new Download(bytes, `Befehl-${transmission.identifier}${isCopy ? '-Kopie' : ''}.pdf`);
  }

  /** For use inside `change`. */
  async makeValid(given: Given, names: Pick<Later, 'driver' | 'staff'>, by: Actor): Promise<Happening[]> {
    const { transmission } = given;
    const now = this.clock.now();
    await this.move(transmission, 'confirm', { ...names, validAt: now, datedAt: transmission.datedAt ?? now });
    const summary = `gültig, übermittelt von ${transmission.workplaceName} an ${String(names.driver)}`;
    return [...aboutTransmission(transmission, by, 'confirmed', summary), ...(await this.supersede(given, by))];
  }

  /** Ends what a transmission that has just become valid withdraws or revokes. */
  private async supersede({ order, transmission }: Given, by: Actor): Promise<Happening[]> {
    const { id, train, identifier, withdraws } = transmission;
    const revokes = revokesHold(order.wording);
    if (withdraws.length === 0 && !revokes) return [];
    const happenings: Happening[] = [];
    for (const other of await this.store.heldBy(train, { lock: true })) {
      const old = other.transmission;
      if (old.id === id || old.state !== 'valid') continue;
      const isRevoked = revokes && holdsTrain(other) && other.order.wording.form.id === order.wording.form.id;
      const isOnlyHold = other.order.wording.instructions.every(({ meanings }) => meanings.includes('remain-stopped'));
      if (withdraws.includes(old.id) || (isRevoked && isOnlyHold)) {
        await this.move(old, 'withdraw', { withdrawnBy: identifier });
        happenings.push(...aboutTransmission(old, by, 'withdrawn', `zurückgezogen mit Befehl ${identifier}`));
      } else if (isRevoked) {
        // Ril 408.2411 2.6 revokes the Befehl 3 only, so a restriction given with it must stay in view.
        await this.move(old, 'lift-hold', { holdLiftedBy: identifier });
        happenings.push(...aboutTransmission(old, by, 'hold-lifted', `Stillstand widerrufen mit Befehl ${identifier}`));
      }
    }
    return happenings;
  }

  /** Locks the row for `work`, and journals what that returns. */
  change(id: string, work: (given: Given) => Promise<Happening[]>): Promise<Given> {
    return this.db.transaction(async () => {
      const given = await this.store.given(id, { lock: true });
      await this.journal.append(inStreamOrder(await work(given)));
      return given;
    });
  }

  async move(transmission: Transmission, action: TransmissionAction, later: Later = {}): Promise<void> {
    const state = stateAfter(transmission.state, action);
    const changes = { ...later, state, closedAt: isFinal(state) ? this.clock.now() : null };
    await this.db.repository(Transmission).update(transmission.id, changes);
    if (isFinal(state) && transmission.method === 'digital') await this.codes.forget(transmission.id);
    Object.assign(transmission, changes);
  }
}
