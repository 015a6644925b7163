import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Answers } from './walk';

/** One dispatcher's way through the questions, for one train at one signal. The journal keeps every answer. */
@Entity('signal_enquiry')
export class Enquiry {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') workplace!: string;
  @Column('text') signal!: string;
  @Column('text', { nullable: true }) train!: string | null;
  @Column('jsonb') answers!: Answers;
  @Column('timestamptz') startedAt!: Date;
}
