import { ApiProperty } from '@nestjs/swagger';
import type { Finding } from '../../checks/finding';
import { type Subject, SUBJECTS } from '../../dossier/document';
import { ListQuery } from '../../platform/http/listing';
import { Choice, Field, Nested, Opaque } from '../../platform/http/request-fields';
import { type Day, parseDay } from '../../values/day';
import { parseFlag, parseInteger, parseText } from '../../values/text';
import { type Change, draftDocument } from './change.entity';
import { type ChangeState, STATE_NAMES } from './transitions';

const STATES = Object.keys(STATE_NAMES);
export const parseReason = (input: string): string => parseText(input, 2000);
export const parseCount = (input: string): number => parseInteger(input, 0, 999_999_999);
const Count = (description: string) => Field(parseCount, { optional: true, type: 'integer', description });

export class NewChange {
  @Choice(SUBJECTS) subject!: Subject;
  @Field(parseText, { optional: true, description: 'For an instruction `MBAI/08/2013`, for a La entry `5622/804`.' })
  key?: string;
  @Count('The edition that the change rests on. Absent or 0 for a new document.') baseEdition?: number;
  @Field(parseDay, { description: 'Today or later.' }) validFrom!: Day;
  @Field(parseReason) reason!: string;
  @Opaque({ description: 'The whole document in dossier form.' }) content!: object;
  @Field(parseText, { optional: true, description: 'The id of a draft that this one is to be approved together with.' })
  together?: string;
}

export class ChangeAmendment {
  @Field(parseCount, { type: 'integer', description: 'As last read. Another gets 409 `stale-revision`.' })
  revision!: number;
  @Field(parseDay, { optional: true }) validFrom?: Day;
  @Field(parseReason, { optional: true }) reason?: string;
  @Opaque({ optional: true }) content?: object;
}

export class WaiverTermsRequest {
  @Field(parseReason) reason!: string;
  @Field(parseDay, { description: 'The last day on which the waiver holds.' }) until!: Day;
}

class WaiverRequest extends WaiverTermsRequest {
  @Field(parseText, { description: "The finding's id." }) finding!: string;
}

export class ApprovalRequest {
  @Nested(WaiverRequest, { optional: true, list: true }) waivers?: WaiverRequest[];
  @Count("The sum of the bundle's revisions as last read.") revision?: number;
  @Field(parseFlag, { optional: true, type: 'boolean', description: 'If the first day has passed, take today.' })
  fromToday?: boolean;
}

export class RejectionRequest {
  @Field(parseReason) reason!: string;
}

export class ChangeQuery extends ListQuery {
  @Choice(STATES, { optional: true }) state?: ChangeState;
  @Choice(SUBJECTS, { optional: true }) subject?: Subject;
  @Field(parseText, { optional: true }) key?: string;
}

export class ChangeAnswer {
  @ApiProperty() id!: string;
  @ApiProperty() number!: number;
  @ApiProperty({ enum: STATES }) state!: ChangeState;
  @ApiProperty({ enum: SUBJECTS }) subject!: Subject;
  @ApiProperty() key!: string;
  @ApiProperty() baseEdition!: number;
  @ApiProperty({ type: String }) validFrom!: Day;
  @ApiProperty() reason!: string;
  @ApiProperty() content!: object;
  @ApiProperty() author!: string;
  @ApiProperty() revision!: number;
  @ApiProperty({ description: 'Changes with the same bundle are submitted, approved and rejected together.' })
  bundle!: string;
  @ApiProperty({ type: Number, nullable: true, description: 'The edition that the approval made.' })
  edition!: number | null;
  @ApiProperty({ type: String, nullable: true }) rejection!: string | null;
  @ApiProperty({ type: [String], description: 'Where carrying it over met a change of the same field.' })
  clashes!: string[];
}

export class EffectAnswer {
  @ApiProperty({ type: [Object] }) added!: Finding[];
  @ApiProperty({ type: [Object] }) removed!: Finding[];
  @ApiProperty({ type: [Object] }) blocking!: Finding[];
}

export function changeAnswer(change: Change): ChangeAnswer {
  const { editors, updatedAt, carriesOver, decidedBy, ...shown } = change;
  return { ...shown, content: draftDocument(change).content };
}
