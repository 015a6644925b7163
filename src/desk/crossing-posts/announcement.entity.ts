import { Column, Entity, Generated, PrimaryColumn } from 'typeorm';
import type { Direction } from '../../values/stretch';

export type AnnouncementState = 'announced' | 'confirmed' | 'passed' | 'cancelled' | 'replaced';

/** The trains that are still to come. */
export const EXPECTED: readonly AnnouncementState[] = ['announced', 'confirmed'];

export const TRANSITIONS = {
  confirm: { from: ['announced'], to: 'confirmed' },
  pass: { from: ['confirmed'], to: 'passed' },
  /** The keeper who confirmed it has gone. */
  reopen: { from: ['confirmed'], to: 'announced' },
  cancel: { from: EXPECTED, to: 'cancelled' },
  /** A new time is a new announcement, so that the keeper's confirmation of the old one cannot count for it. */
  replace: { from: EXPECTED, to: 'replaced' },
} satisfies Record<string, { from: readonly AnnouncementState[]; to: AnnouncementState }>;

export type Transition = keyof typeof TRANSITIONS;

/** One train, announced to one post. */
@Entity('crossing_announcement')
export class Announcement {
  @PrimaryColumn('uuid') id!: string;
  /** The order of the calls. */
  @Column('bigint') @Generated('increment') serial!: number;
  @Column('uuid') postId!: string;
  @Column('text') train!: string;
  @Column('text') origin!: string;
  @Column('text') originName!: string;
  @Column('text') direction!: Direction;
  @Column('timestamptz') departure!: Date;
  @Column('timestamptz') due!: Date;
  @Column('text') state!: AnnouncementState;
  @Column('timestamptz') changedAt!: Date;
}
