import { ApiProperty } from '@nestjs/swagger';
import { Field } from '../../platform/http/request-fields';
import { parseDeskCode } from '../../values/codes';
import { parseInteger, parseText } from '../../values/text';

export const EntryNumber = (description?: string): PropertyDecorator =>
  Field((input) => parseInteger(input, 1, 2_000_000_000), { optional: true, type: 'integer', description });

export class NewCall {
  @Field(parseDeskCode, { example: 'FWTH' }) workplace!: string;
  @Field((input) => parseText(input, 120), { description: 'Who was spoken to.' }) partner!: string;
  @Field((input) => parseText(input, 2000)) text!: string;
  @EntryNumber('The `number` of the entry that this one corrects.') corrects?: number;
}

export class Call {
  @ApiProperty({ description: "Its position in the workplace's journal." }) number!: number;
  @ApiProperty() at!: Date;
  @ApiProperty() by!: string;
  @ApiProperty() text!: string;
  @ApiProperty({ description: 'It entered by itself.' }) automatic!: boolean;
  @ApiProperty({ type: Number, nullable: true }) corrects!: number | null;
  @ApiProperty({ type: [Number] }) correctedBy!: number[];
}
