import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { Users } from '../../access/users';
import { ChangeStore } from '../../change-control/changes/change-store';
import { Waivers } from '../../change-control/waivers';
import { Clock } from '../../platform/clock';
import { addDays, type Day, dayOf } from '../../values/day';
import type { FindingEvent } from '../finding-requests';
import { type Spell, Spells } from './spells';

const standsOn = ({ beganOn, endedOn }: Spell, day: Day): boolean => beganOn <= day && (!endedOn || day < endedOn);

/** What has happened to a finding. */
@Injectable()
export class Timeline {
  constructor(
    private readonly clock: Clock,
    private readonly spells: Spells,
    private readonly waivers: Waivers,
    private readonly changes: ChangeStore,
    private readonly users: Users,
  ) {}

  /** Oldest first. */
  async of(id: string): Promise<Readonly<FindingEvent>[]> {
    const [spells, waivers] = [await this.spells.of([id]), await this.waivers.of([id])];
    const ids = spells.flatMap(({ beganBy, endedBy }) => [beganBy ?? [], endedBy ?? []]).flat();
    const changes = await this.changes.find({ id: In(ids) });
    const nameOf = await this.users.names([
      ...waivers.map(({ grantedBy }) => grantedBy),
      ...changes.map(({ decidedBy }) => decidedBy),
    ]);
    const through = (changeId: string | null) => {
      const change = changes.find((one) => one.id === changeId);
      return (
        change && {
          change: change.id,
          changeNumber: change.number,
          reason: change.reason,
          by: nameOf(change.decidedBy),
        }
      );
    };
    const events: Readonly<FindingEvent>[] = spells.flatMap(({ beganOn, beganBy, endedOn, endedBy }) => [
      { event: 'found' as const, on: beganOn, ...through(beganBy) },
      ...(endedOn ? [{ event: 'ended' as const, on: endedOn, ...through(endedBy) }] : []),
    ]);
    for (const { grantedAt, grantedBy, reason, until } of waivers) {
      const on = dayOf(grantedAt);
      // On the day of its end a waiver still comes before it.
      const before = events.findLastIndex((one) => one.on < on || (one.on === on && one.event !== 'ended'));
      events.splice(before + 1, 0, { event: 'waived', on, by: nameOf(grantedBy), reason, until });
      const back = addDays(until, 1);
      const isRenewed = waivers.some((other) => dayOf(other.grantedAt) <= back && back <= other.until);
      const isNoted = events.some((one) => one.event === 'waiver-ran-out' && one.on === back);
      if (back <= this.clock.today() && !isRenewed && !isNoted && spells.some((spell) => standsOn(spell, back))) {
        events.push({ event: 'waiver-ran-out', on: back });
      }
    }
    return events.sort((a, b) => a.on.localeCompare(b.on));
  }
}
