import { ApiProperty } from '@nestjs/swagger';
import { Choice, Field } from '../../platform/http/request-fields';
import { parseTrainNumber } from '../../values/codes';
import { parseInteger, parseText } from '../../values/text';
import { parseSheetText } from '../content/field-shapes';
import { STATE_NAMES } from '../records/transitions';
import { PROTECTION_NAMES, type Report } from './retrieval';

const UnderEtcs = (example: string) =>
  Field((input) => parseText(input, 20), { optional: true, description: 'Under ETCS.', example });

export class RetrievalRequest implements Report {
  @Field(parseTrainNumber, { example: '47113' }) train!: string;
  @Field(parseText) accessCode!: string;
  @Field(parseSheetText, { description: 'A signal; else the km of the head of the train, or a set of points.' })
  location!: string;
  @Choice(Object.keys(PROTECTION_NAMES)) protection!: Report['protection'];
  @UnderEtcs('2') level?: string;
  @UnderEtcs('FS') mode?: string;
}

export class Acknowledgement {
  @Field(parseSheetText) driver!: string;
  @Field((input) => parseInteger(input, 0, 999), {
    list: true,
    optional: true,
    type: 'integer',
    description: 'The positions read, from 0. All must be.',
  })
  read?: number[];
}

export class Rejection {
  @Field(parseText, { optional: true }) reason?: string;
}

export class DriverToken {
  @ApiProperty({ description: 'A bearer token for this one order.' }) token!: string;
}

export class DriverMessage {
  @ApiProperty({ example: 'FWTH-0001-47113' }) identifier!: string;
  @ApiProperty({ enum: Object.keys(STATE_NAMES) }) state!: string;
  @ApiProperty() train!: string;
  @ApiProperty() released!: boolean;
  @ApiProperty() rejected!: boolean;
  @ApiProperty({ type: String, nullable: true }) withdrawnBy!: string | null;
  @ApiProperty({ type: String, nullable: true }) holdLiftedBy!: string | null;
  @ApiProperty({
    type: [Object],
    description: 'Each `{number, fields, wording}`. Empty before the release, and once it is withdrawn or aborted.',
  })
  instructions!: object[];
}
