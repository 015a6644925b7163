import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A level crossing that a keeper secures by hand for a while. */
@Entity('crossing_post')
export class CrossingPost {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') workplace!: string;
  @Column('text') line!: string;
  @Column('text') km!: string;
  /** By direction, from a train's departure until the crossing must be secured. */
  @Column('jsonb') approachMinutes!: { a: number; b: number };
  @Column('integer') keepClosedMinutes!: number;
  /** Who is signed on. */
  @Column('text', { nullable: true }) keeper!: string | null;
  @Column('timestamptz') openedAt!: Date;
  @Column('timestamptz', { nullable: true }) endedAt!: Date | null;
}

export const postName = ({ km }: Pick<CrossingPost, 'km'>): string => `BÜ km ${km}`;
