import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { CHECKS } from '../checks/catalogue';
import type { Evidence, Finding, NotChecked, Severity } from '../checks/finding';
import { type DocumentId, type Subject, SUBJECTS } from '../dossier/document';
import { DayQuery } from '../platform/http/listing';
import { Choice, Field } from '../platform/http/request-fields';
import { parseDeskCode } from '../values/codes';
import { type Day } from '../values/day';

export const SEVERITY_NAMES = { error: 'Fehler', warning: 'Warnung' };
export const STATE_NAMES = { open: 'offen', waived: 'geduldet' };
const EVENTS = ['found', 'waived', 'waiver-ran-out', 'ended'] as const;
const CHECK_NAMES = CHECKS.map(({ name }) => name);

export class BookAndDay extends DayQuery {
  @Field(parseDeskCode, { optional: true, description: 'Only what concerns this book, its La included.' })
  book?: string;
}

export class FindingFilter extends BookAndDay {
  @Choice(CHECK_NAMES, { optional: true }) check?: string;
  @Choice(Object.keys(SEVERITY_NAMES), { optional: true }) severity?: Severity;
  @Choice(Object.keys(STATE_NAMES), { optional: true }) state?: keyof typeof STATE_NAMES;
}

class DocumentName implements DocumentId {
  @ApiProperty({ enum: SUBJECTS }) subject!: Subject;
  @ApiProperty() key!: string;
}

class Quotation extends DocumentName implements Evidence {
  @ApiProperty() document!: string;
  @ApiProperty({ example: 'blockSections[2].blockType' }) field!: string;
  @ApiProperty() quote!: string;
}

class Placed {
  @ApiProperty({ enum: CHECK_NAMES }) check!: string;
  @ApiProperty({ type: [String], example: ['book:MBAI', 'signal:313'] }) about!: string[];
  @ApiProperty({ type: DocumentName, description: 'The document inspected.' }) document!: DocumentId;
  @ApiProperty({ type: [String], description: 'The books concerned.' }) books!: string[];
}

export class NotCheckedAnswer extends Placed implements NotChecked {
  @ApiProperty({ description: 'The data that would allow the check.' }) reason!: string;
}

class WaiverAnswer {
  @ApiProperty() reason!: string;
  @ApiProperty({ type: String }) until!: Day;
  @ApiProperty({ description: "The approver's name." }) by!: string;
}

export class FindingAnswer extends Placed implements Finding {
  @ApiProperty({ description: 'Stays the same while the fault does.' }) id!: string;
  @ApiProperty({ enum: Object.keys(SEVERITY_NAMES) }) severity!: Severity;
  @ApiProperty() message!: string;
  @ApiProperty({ type: [Quotation] }) evidence!: Evidence[];
  @ApiProperty() advice!: string;
  @ApiProperty() basis!: string;
  @ApiPropertyOptional({ description: 'What `POST /findings/{id}/mend` would draft.' }) mend?: string;
  @ApiProperty({ enum: [...Object.keys(STATE_NAMES), 'ended'] }) state!: keyof typeof STATE_NAMES | 'ended';
  @ApiPropertyOptional({ type: String, description: 'The day on which Bebu found it.' }) since?: Day;
  @ApiPropertyOptional({ type: WaiverAnswer }) waiver?: WaiverAnswer;
}

export class FindingEvent {
  @ApiProperty({ enum: EVENTS }) event!: (typeof EVENTS)[number];
  @ApiProperty({ type: String }) on!: Day;
  @ApiPropertyOptional({ description: 'The id of the change that began or ended it.' }) change?: string;
  @ApiPropertyOptional() changeNumber?: number;
  @ApiPropertyOptional({ description: "The approver's name." }) by?: string;
  @ApiPropertyOptional() reason?: string;
  @ApiPropertyOptional({ type: String }) until?: Day;
}

export class FindingWithHistory extends FindingAnswer {
  @ApiProperty({ type: [FindingEvent] }) history!: FindingEvent[];
}
