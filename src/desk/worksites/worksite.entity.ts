import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Direction } from '../../values/stretch';

/** A work site on the open line that a dispatcher tells of each train. */
@Entity('worksite')
export class Worksite {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') workplace!: string;
  @Column('text') line!: string;
  @Column('text') km!: string;
  /** As `sectionKey` writes it. */
  @Column('text') section!: string;
  /** The names of the section's two ends, in rising km. */
  @Column('text', { array: true }) ends!: [string, string];
  /** Those notified on their usual track. */
  @Column('text', { array: true }) directions!: Direction[];
  /** Those notified on the Gegengleis. */
  @Column('text', { array: true }) wrongLine!: Direction[];
  /** Those in which no train may use the Gegengleis. */
  @Column('text', { array: true }) wrongLineExcluded!: Direction[];
  /** The expected end. Notifying goes on until somebody ends it. */
  @Column('timestamptz') until!: Date;
  @Column('text') contact!: string;
  @Column('text', { nullable: true }) betra!: string | null;
  @Column('timestamptz') openedAt!: Date;
  @Column('timestamptz', { nullable: true }) endedAt!: Date | null;
}

/** One train, told to one site. */
@Entity('worksite_notification')
export class Notification {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false }) serial!: number;
  @Column('uuid') worksiteId!: string;
  @Column('text') train!: string;
  @Column('text') wording!: string;
  @Column('text') state!: 'open' | 'confirmed' | 'cancelled';
  @Column('timestamptz') changedAt!: Date;
}

export const siteName = ({ line, km }: Pick<Worksite, 'line' | 'km'>): string =>
  `Arbeitsstelle km ${km} (Strecke ${line})`;
