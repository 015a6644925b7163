import { ApiProperty } from '@nestjs/swagger';
import { parseCount } from '../change-control/changes/change-requests';
import type { Document } from '../dossier/document';
import { Field } from '../platform/http/request-fields';
import type { Day } from '../values/day';
import { parseText } from '../values/text';

export class ReadingConfirmation {
  @Field(parseText, { example: '08/2013' }) number!: string;
  @Field(parseCount, { optional: true, type: 'integer', description: 'Default: the edition in force.' })
  edition?: number;
}

export class BookAnswer {
  @ApiProperty() code!: string;
  @ApiProperty({ description: 'The first is 1.' }) edition!: number;
  @ApiProperty({ type: String, nullable: true }) validFrom!: Day | null;
  @ApiProperty({ description: 'The book in dossier form.' }) content!: object;
}

export class InstructionAnswer {
  @ApiProperty() edition!: number;
  @ApiProperty() isInForce!: boolean;
  @ApiProperty({ description: 'The instruction in dossier form.' }) content!: object;
  @ApiProperty({ type: [Object], description: '`{login, name, confirmedAt}` for each dispatcher who must read it.' })
  readers!: object[];
}

export const bookAnswer = ({ key, edition = 0, content }: Document<'book'>): BookAnswer => ({
  code: key,
  edition,
  validFrom: content.validFrom ?? null,
  content,
});
