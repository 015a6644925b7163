import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('journal_entry')
export class JournalEntry {
  /** Orders entries across streams. It may have gaps. */
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  /** `workplace:FWTH` for a desk's orders, `document:book:MBAI`, `user:planner`. */
  @Column('text') stream!: string;
  /** Counts from 1 in each stream, with no gap. */
  @Column('integer') position!: number;
  @Column('timestamptz') at!: Date;
  @Column('text') actor!: string;
  /** `change.approved` */
  @Column('text') action!: string;
  /** What happened, in a German sentence. */
  @Column('text') summary!: string;
  @Column('jsonb') data!: object;
  /** SHA-256 of the hash before it in the stream, followed by the digest of this entry's own fields. */
  @Column('text') hash!: string;
}
