import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { LaSource } from './bulletins/la-planner';
import type { ImportKind } from './kinds/kinds';
import type { Report } from './report';

export type RunState = 'reading' | 'previewed' | 'storing' | 'done' | 'failed';

/** One file on its way in. Once done, it is the record of where the register's entries and the drafts came from. */
@Entity('import_run')
export class ImportRun {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') kind!: ImportKind;
  @Column('text') file!: string;
  @Column('text') actor!: string;
  @Column('text') state!: RunState;
  /** From 0 to 1, while reading or storing. */
  @Column('real') progress!: number;
  @Column('timestamptz') updatedAt!: Date;
  /** What the user chose at the preview. */
  @Column('json', { nullable: true }) choices!: { skipRejected: boolean; prune: boolean } | null;
  @Column('json', { nullable: true }) report!: Report | null;
  /** German: why the file is unusable. */
  @Column('text', { nullable: true }) failure!: string | null;
  /** Kept while a La has open questions. */
  @Column('json', { nullable: true, select: false }) source?: LaSource | null;
  /** Digests of a La's rows that wait for an answer. */
  @Column('text', { array: true }) held!: string[];
}
