import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor, Role } from './actor';

@Entity('app_user')
export class User implements Actor {
  @PrimaryColumn('text') login!: string;
  @Column('text') name!: string;
  @Column('text', { array: true }) roles!: Role[];
  @Column('text', { array: true }) workplaces!: string[];
  /** Where reminders go. */
  @Column('text', { nullable: true }) email!: string | null;
  /** Users are never deleted, because the journal names them. */
  @Column('boolean') isLocked!: boolean;
  /** Null for a user who has tokens only. */
  @Column('text', { nullable: true, select: false }) passwordHash!: string | null;
  @Column('timestamptz') createdAt!: Date;
}
