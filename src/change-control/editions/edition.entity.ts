import { Column, Entity, PrimaryColumn } from 'typeorm';
import { type Content, type Document, shapeOf, type Subject } from '../../dossier/document';
import { inShapeOrder } from '../../dossier/shapes/walk-shape';
import type { Day } from '../../values/day';

/** A document from one day on. The database refuses to change or delete it. */
@Entity('edition')
export class Edition {
  @PrimaryColumn('text') subject!: Subject;
  @PrimaryColumn('text') key!: string;
  /** Counts from 1 in the order of publication, which need not be the order of the first days. */
  @PrimaryColumn('integer') number!: number;
  /** The same as in `content`. Null means that it has always held. */
  @Column('date', { nullable: true }) validFrom!: Day | null;
  @Column('jsonb') content!: Content;
  /** Null for an edition that was taken over as it was. */
  @Column('uuid', { nullable: true }) changeId!: string | null;
  @Column('text') publishedBy!: string;
  @Column('timestamptz') publishedAt!: Date;
}

export type StoredContent = Pick<Edition, 'subject' | 'key' | 'number' | 'content'> & { firstDay?: Day | null };

export const asDocument = ({ subject, key, number, content, firstDay }: StoredContent): Document =>
  ({
    subject,
    key,
    content: inShapeOrder(shapeOf(subject), content),
    edition: number,
    ...(firstDay && { firstDay }),
  }) as Document;
