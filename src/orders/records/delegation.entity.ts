import { Column, DeleteDateColumn, Entity, PrimaryColumn } from 'typeorm';

/** The owner's request that another workplace give its order. It is open until accepted. */
@Entity('delegation')
export class Delegation {
  @PrimaryColumn('uuid') orderId!: string;
  @PrimaryColumn('text') receiver!: string;
  @Column('text') delegatedBy!: string;
  @Column('timestamptz') delegatedAt!: Date;
  @Column('text', { nullable: true }) acceptedBy!: string | null;
  @Column('timestamptz', { nullable: true }) acceptedAt!: Date | null;
  /** Once it is set, no `find` returns the row. */
  @DeleteDateColumn({ type: 'timestamptz' }) recalledAt?: Date | null;
}
