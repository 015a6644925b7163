import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Database } from '../../platform/database';
import type { OpenItem } from './open-items';

/** A change of shift at one desk. It waits until a second dispatcher has taken it. */
@Entity('handover')
export class Handover {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false }) serial!: number;
  @Column('text') workplace!: string;
  @Column('text', { nullable: true }) note!: string | null;
  /** What was open when it was last confirmed. */
  @Column('jsonb') items!: OpenItem[];
  @Column('text') givenBy!: string;
  @Column('text') giver!: string;
  @Column('timestamptz') givenAt!: Date;
  @Column('text', { nullable: true }) takenBy!: string | null;
  @Column('text', { nullable: true }) taker!: string | null;
  @Column('timestamptz', { nullable: true }) takenAt!: Date | null;
}

export const latestHandover = (db: Database, workplace: string): Promise<Handover | null> =>
  db.repository(Handover).findOne({ where: { workplace }, order: { serial: 'DESC' } });
