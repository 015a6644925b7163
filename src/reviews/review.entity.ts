import { Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import type { DocumentId } from '../dossier/document';
import type { ReviewSubject } from '../rulebook/review-periods';
import type { Day } from '../values/day';

/** What is reviewed: a book, its instructions, or a line's La. */
export interface ReviewId {
  subject: ReviewSubject;
  /** A book's code, or for the La a line. */
  key: string;
}

/** The document in whose journal stream its reviews stand. */
export const ownerOf = ({ subject, key }: ReviewId): DocumentId => ({
  subject: subject === 'la' ? 'line' : 'book',
  key,
});

/** A review that has been opened. The database lets each period open once. */
@Entity('review')
export class Review {
  @PrimaryGeneratedColumn('identity', { type: 'bigint' }) id!: number;
  @Column('text') subject!: ReviewSubject;
  @Column('text') key!: string;
  /** Why it is held out of turn. Null for a period. */
  @Column('text', { nullable: true }) occasion!: string | null;
  @Column('date') first!: Day;
  @Column('date') due!: Day;
  @Column('date') openedOn!: Day;
  @Column('date', { nullable: true }) closedOn!: Day | null;
}

/** A part that a planner has found right, in a walk that is not closed yet. */
@Entity('review_confirmation')
export class PartConfirmation {
  @PrimaryColumn('text') subject!: ReviewSubject;
  @PrimaryColumn('text') key!: string;
  @PrimaryColumn('text') part!: string;
  @Column('text') confirmedBy!: string;
  @Column('date') confirmedOn!: Day;
}
