import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Instruction } from '../content/instruction';
import type { OrderWording } from '../content/wording';
import type { Override, Verdict } from '../guards/verdict';
import { rowDigest } from './row-digest';

export const CHANNELS = ['paper', 'digital'] as const;
export type Channel = (typeof CHANNELS)[number];

/** Content that one workplace answers for, under one code. Only `endedAt` is ever written later. */
@Entity('written_order')
export class Order {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false }) serial!: number;
  @Column('text') workplace!: string;
  /** Each has its own counter. */
  @Column('text') channel!: Channel;
  @Column('integer') number!: number;
  @Column('text') code!: string;
  @Column('boolean') standing!: boolean;
  @Column('jsonb') instructions!: Instruction[];
  @Column('jsonb') wording!: OrderWording;
  @Column('jsonb') verdict!: Verdict;
  @Column('jsonb', { nullable: true }) override!: Override | null;
  @Column('text') issuedBy!: string;
  @Column('timestamptz') issuedAt!: Date;
  /** From then on no train gets it. */
  @Column('timestamptz', { nullable: true }) endedAt!: Date | null;
}

/** What the journal keeps of the row, with each entry about it. */
export const orderDigest = (order: Order): string => rowDigest(order);

export const isDelegable = ({ wording }: Pick<Order, 'wording'>): boolean =>
  wording.instructions.every(({ delegable }) => delegable);

/** `Befehl 1, 6` */
export const befehleOf = ({ wording }: Pick<Order, 'wording'>): string =>
  `Befehl ${wording.instructions.map(({ number }) => number).join(', ')}`;

export const sentencesOf = ({ wording }: Pick<Order, 'wording'>): string =>
  wording.instructions.map(({ number, sentence }) => `Befehl ${number}: ${sentence}`).join('\n');
