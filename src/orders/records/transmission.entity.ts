import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Report } from '../digital/retrieval';
import type { Override, Verdict } from '../guards/verdict';
import type { Order } from './order.entity';
import { rowDigest } from './row-digest';
import type { TransmissionState } from './transitions';

export const METHOD_NAMES = {
  dictated: 'Dem Tf diktiert',
  'dictated-via-staff': 'Einem Mitarbeiter zum Aushändigen diktiert',
  'handed-over': 'Ausgehändigt',
  digital: 'Digital',
};

export type Method = keyof typeof METHOD_NAMES;
export const METHODS = Object.keys(METHOD_NAMES) as Method[];

/** An order given to one train. What follows `state` is filled in later, each column once. */
@Entity('transmission')
export class Transmission {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'bigint', insert: false }) serial!: number;
  @Column('uuid') orderId!: string;
  /** The order's workplace. */
  @Column('text') owner!: string;
  /** The workplace that gives it. */
  @Column('text') workplace!: string;
  @Column('text') identifier!: string;
  @Column('text') train!: string;
  @Column('text') location!: string;
  @Column('text') method!: Method;
  // Names as they were then, so that the sheet outlives a renaming.
  @Column('text') workplaceName!: string;
  @Column('text') issuerLocation!: string;
  @Column('text') dispatcher!: string;
  @Column('jsonb') verdict!: Verdict;
  @Column('jsonb', { nullable: true }) override!: Override | null;
  /** The single-track sections that it lets the train run in, each as `claimKey` writes it. */
  @Column('text', { array: true }) claims!: string[];
  /** The transmissions that it cites, and that end once it is valid. */
  @Column('uuid', { array: true }) withdraws!: string[];
  /** Where the dispatcher said that the train is bound. */
  @Column('text', { nullable: true }) towards!: string | null;
  @Column('text') preparedBy!: string;
  @Column('timestamptz') preparedAt!: Date;

  @Column('text') state!: TransmissionState;
  @Column('text', { nullable: true }) driver!: string | null;
  @Column('text', { nullable: true }) staff!: string | null;
  @Column('timestamptz', { nullable: true }) datedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) validAt!: Date | null;
  /** Set with a final state. */
  @Column('timestamptz', { nullable: true }) closedAt!: Date | null;
  /** The identifier of the transmission that withdrew it. */
  @Column('text', { nullable: true }) withdrawnBy!: string | null;
  /** The identifier of the one that revoked its "Bleiben Sie halten" and left its other Befehle in force. */
  @Column('text', { nullable: true }) holdLiftedBy!: string | null;

  // Of a digital one.
  /** The driver's last report before the release. It alone may be written more than once. */
  @Column('jsonb', { nullable: true }) retrieval!: Report | null;
  @Column('timestamptz', { nullable: true }) releasedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) rejectedAt!: Date | null;
  @Column('text', { nullable: true }) rejection!: string | null;
  /** The id of the order that gives its content on paper. */
  @Column('uuid', { nullable: true }) replacedBy!: string | null;
}

/** A transmission with its content. */
export interface Given {
  order: Order;
  transmission: Transmission;
}

/** What the journal keeps of the row, with each entry about it. */
export const transmissionDigest = (transmission: Transmission): string => rowDigest(transmission);

/** Whether the train is under a "Bleiben Sie halten". */
export const holdsTrain = ({ order, transmission }: { order: Order; transmission: Readonly<Transmission> }): boolean =>
  transmission.state === 'valid' &&
  transmission.holdLiftedBy === null &&
  order.wording.instructions.some(({ meanings }) => meanings.includes('remain-stopped'));
