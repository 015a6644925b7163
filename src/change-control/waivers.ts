import { Injectable } from '@nestjs/common';
import { Column, Entity, PrimaryGeneratedColumn, Raw } from 'typeorm';
import type { Actor } from '../access/actor';
import type { Finding } from '../checks/finding';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { invalid } from '../platform/problem';
import { type Day, dayOf, formatDay } from '../values/day';
import type { Path } from '../values/fault';
import { streamOf } from './editions/publisher';

@Entity('waiver')
export class Waiver {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  /** The finding's id. */
  @Column('text') finding!: string;
  @Column('text') reason!: string;
  /** The last day on which it holds. */
  @Column('date') until!: Day;
  @Column('text') grantedBy!: string;
  @Column('timestamptz') grantedAt!: Date;
  /** The change whose approval it allowed, if any. */
  @Column('uuid', { nullable: true }) changeId!: string | null;
}

export interface WaiverTerms {
  reason: string;
  until: Day;
  changeId?: string;
}

/** An approver's word that a finding may stand for a time. */
@Injectable()
export class Waivers {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  /** `path` is where the terms stand in the request. */
  grant(finding: Finding, { reason, until, changeId }: WaiverTerms, by: Actor, path: Path = []): Promise<void> {
    if (until < this.clock.today()) {
      throw invalid([...path, 'until'], { en: 'This day has passed.', de: 'Dieser Tag ist schon vorbei.' });
    }
    return this.db.transaction(async () => {
      const waiver = { finding: finding.id, reason, until, changeId };
      await this.db.repository(Waiver).insert({ ...waiver, grantedBy: by.login, grantedAt: this.clock.now() });
      await this.journal.append({
        stream: streamOf(finding.document),
        actor: by.login,
        action: 'finding.waived',
        summary: `Befund geduldet bis ${formatDay(until)} (${reason}): ${finding.message}`,
        data: waiver,
      });
    });
  }

  /** Every waiver that these findings have had, oldest first. */
  of(findingIds: readonly string[]): Promise<Waiver[]> {
    return this.db.repository(Waiver).find({
      where: { finding: Raw((column) => `${column} = ANY (:findingIds)`, { findingIds }) },
      order: { id: 'ASC' },
    });
  }

  /** By finding id, the waiver that holds on that day. */
  async inForce(findingIds: readonly string[], day: Day): Promise<Map<string, Waiver>> {
    const holding = (await this.of(findingIds)).filter(
      ({ grantedAt, until }) => dayOf(grantedAt) <= day && day <= until,
    );
    return new Map(holding.map((waiver) => [waiver.finding, waiver]));
  }
}
