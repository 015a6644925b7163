import { Column, Entity, Generated, PrimaryColumn } from 'typeorm';
import { type Content, type Document, documentOf, shapeOf, type Subject } from '../../dossier/document';
import { inShapeOrder } from '../../dossier/shapes/walk-shape';
import type { Day } from '../../values/day';
import type { ChangeState } from './transitions';

/** One document's next edition on its way through four eyes. */
@Entity('change')
export class Change {
  @PrimaryColumn('uuid') id!: string;
  /** What people call it: "Änderung 17". */
  @Column('bigint') @Generated('increment') number!: number;
  /** Changes with the same bundle are submitted, approved and rejected together. */
  @Column('uuid') bundle!: string;
  @Column('text') subject!: Subject;
  @Column('text') key!: string;
  /** 0 for a new document. */
  @Column('integer') baseEdition!: number;
  @Column('date') validFrom!: Day;
  @Column('text') reason!: string;
  /** The whole document as it would be. */
  @Column('jsonb') content!: Content;
  @Column('text') state!: ChangeState;
  /** Goes up with each write, so that a second tab cannot overwrite the first unseen. */
  @Column('integer') revision!: number;
  @Column('text') author!: string;
  /** Everyone who wrote or edited it. None of them may approve it. */
  @Column('text', { array: true }) editors!: string[];
  @Column('timestamptz') updatedAt!: Date;
  /** Set where Bebu drafted this to bring that edition's correction into a later one. */
  @Column('integer', { nullable: true }) carriesOver!: number | null;
  /** In words: where carrying it over met somebody else's change of the same field. */
  @Column('text', { array: true }) clashes!: string[];
  @Column('text', { nullable: true }) decidedBy!: string | null;
  @Column('text', { nullable: true }) rejection!: string | null;
  /** The edition that its approval made. */
  @Column('integer', { nullable: true }) edition!: number | null;
}

export const draftDocument = ({ subject, content }: Pick<Change, 'subject' | 'content'>): Document =>
  documentOf(subject, inShapeOrder(shapeOf(subject), content));
