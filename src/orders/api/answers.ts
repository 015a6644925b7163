import { ApiProperty } from '@nestjs/swagger';
import { legOfClaim } from '../guards/sections';
import type { Override, Remark, Verdict } from '../guards/verdict';
import type { Delegation } from '../records/delegation.entity';
import type { OrderFile } from '../records/order-store';
import { CHANNELS, type Order } from '../records/order.entity';
import { STATE_NAMES } from '../records/transitions';
import { type Given, METHODS } from '../records/transmission.entity';

const Nullable = (type: unknown, description?: string) =>
  ApiProperty({ type: type as typeof String, nullable: true, description });

class RemarkAnswer {
  @ApiProperty({ example: 'no-such-crossing' }) code!: string;
  @ApiProperty({ required: false }) field?: string;
  @ApiProperty() message!: string;
}

class OverrideAnswer {
  @ApiProperty() reason!: string;
  @ApiProperty({ type: [RemarkAnswer] }) conflicts!: Readonly<RemarkAnswer>[];
}

class Guarded {
  @Nullable(Object, '`{code, edition}` of the book that it was held against.') book!: Verdict['book'];
  @ApiProperty({ description: 'False where `unchecked` has an entry.' }) checked!: boolean;
  @ApiProperty({ type: [RemarkAnswer] }) unchecked!: Readonly<RemarkAnswer>[];
  @ApiProperty({ type: [RemarkAnswer] }) warnings!: Readonly<RemarkAnswer>[];
  @ApiProperty({ type: [RemarkAnswer] }) radioGaps!: Readonly<RemarkAnswer>[];
  @Nullable(OverrideAnswer) override!: Readonly<OverrideAnswer> | null;
}

export class TransmissionAnswer extends Guarded {
  @ApiProperty() id!: string;
  @ApiProperty() orderId!: string;
  @ApiProperty({ example: 'FWTH-001' }) code!: string;
  @ApiProperty({ example: 'FWTH-001-47113' }) identifier!: string;
  @ApiProperty({ enum: Object.keys(STATE_NAMES) }) state!: string;
  @ApiProperty({ description: 'How many.' }) sheets!: number;
  @ApiProperty({ description: 'The workplace that gives it.' }) workplace!: string;
  @ApiProperty() train!: string;
  @ApiProperty() location!: string;
  @ApiProperty({ enum: METHODS }) method!: string;
  @ApiProperty() dispatcher!: string;
  @Nullable(String) driver!: string | null;
  @Nullable(String) staff!: string | null;
  @ApiProperty({ type: [Object], description: 'Single-track sections, each `{line, from, to}`.' }) sections!: object[];
  @ApiProperty() preparedAt!: Date;
  @Nullable(Date, 'The date on the sheet.') datedAt!: Date | null;
  @Nullable(Date) validAt!: Date | null;
  @Nullable(Date) closedAt!: Date | null;
  @Nullable(String, 'An identifier.') withdrawnBy!: string | null;
  @Nullable(String, 'The identifier that revoked its Befehl 3 and left the rest.') holdLiftedBy!: string | null;
  @Nullable(String) towards!: string | null;
  @ApiProperty({ required: false, description: 'Of an open digital one, for the workplace that gives it.' })
  accessCode?: string;
  @Nullable(Object, "The driver's `{location, protection, level?, mode?}`.") retrieval!: object | null;
  @Nullable(Date) releasedAt!: Date | null;
  @Nullable(Date, 'The driver rejected it, which aborted it.') rejectedAt!: Date | null;
  @Nullable(String) rejection!: string | null;
  @Nullable(String, 'The id of the order that gives it on paper.') replacedBy!: string | null;
}

export class DelegationAnswer {
  @ApiProperty() orderId!: string;
  @ApiProperty() code!: string;
  @ApiProperty() to!: string;
  @ApiProperty({ enum: ['open', 'accepted'] }) state!: string;
  @ApiProperty() delegatedAt!: Date;
  @Nullable(Date) acceptedAt!: Date | null;
}

export class OrderAnswer extends Guarded {
  @ApiProperty() id!: string;
  @ApiProperty({ example: 'FWTH-001' }) code!: string;
  @ApiProperty() workplace!: string;
  @ApiProperty({ example: 'ril408-2025' }) form!: string;
  @ApiProperty({ enum: CHANNELS }) channel!: string;
  @ApiProperty() standing!: boolean;
  @ApiProperty({ type: [Object], description: 'Each `{number, fields, wording}`.' }) instructions!: object[];
  @ApiProperty() issuedBy!: string;
  @ApiProperty() issuedAt!: Date;
  @Nullable(Date) endedAt!: Date | null;
  @ApiProperty({ type: [TransmissionAnswer] }) transmissions!: Readonly<TransmissionAnswer>[];
  @ApiProperty({ type: [DelegationAnswer] }) delegations!: Readonly<DelegationAnswer>[];
}

const remarks = (all: readonly Remark[]): Readonly<RemarkAnswer>[] =>
  all.map(({ code, field, phrase }) => ({ code, field, message: phrase.en }));

const guarded = ({ verdict, override }: { verdict: Verdict; override: Override | null }): Readonly<Guarded> => ({
  book: verdict.book,
  checked: verdict.unchecked.length === 0,
  unchecked: remarks(verdict.unchecked),
  warnings: remarks(verdict.warnings),
  radioGaps: remarks(verdict.radioGaps),
  override: override && { reason: override.reason, conflicts: remarks(override.conflicts) },
});

export function transmissionAnswer({ order, transmission }: Given): Readonly<TransmissionAnswer> {
  const { serial, owner, workplaceName, issuerLocation, verdict, claims, withdraws, preparedBy, ...shown } =
    transmission;
  const sheets = order.wording.sheets.length;
  return { ...shown, ...guarded(transmission), code: order.code, sheets, sections: claims.map(legOfClaim) };
}

export function delegationAnswer({
  order,
  delegation,
}: {
  order: Order;
  delegation: Delegation;
}): Readonly<DelegationAnswer> {
  const { orderId, receiver, delegatedAt, acceptedAt } = delegation;
  return { orderId, code: order.code, to: receiver, state: acceptedAt ? 'accepted' : 'open', delegatedAt, acceptedAt };
}

export const instructionAnswers = ({ instructions, wording }: Order): object[] =>
  instructions.map((one, index) => ({ ...one, wording: wording.instructions[index]?.sentence }));

export function orderAnswer({ order, transmissions, delegations }: OrderFile): Readonly<OrderAnswer> {
  const { serial, number, wording, verdict, ...shown } = order;
  return {
    ...shown,
    ...guarded(order),
    form: wording.form.id,
    instructions: instructionAnswers(order),
    transmissions: transmissions.map((transmission) => transmissionAnswer({ order, transmission })),
    delegations: delegations.map((delegation) => delegationAnswer({ order, delegation })),
  };
}
