import { ApiProperty } from '@nestjs/swagger';
import { Field, Nested } from '../../platform/http/request-fields';
import { parseDeskCode, parseLineNumber, parsePlaceCode, parseTrainNumber } from '../../values/codes';
import { Km } from '../../values/km';
import { parseFlag, parseInteger } from '../../values/text';
import { parseInstant } from '../instants';
import type { Register } from './post-store';
import { KEEP_CLOSED_MINUTES } from './register';

export const Minutes = (options: { optional?: boolean; description?: string } = {}): PropertyDecorator =>
  Field((input) => parseInteger(input, 0, 60), { type: 'integer', ...options });

export class PostPlace {
  @Field(parseLineNumber, { example: '3730' }) line!: string;
  @Field((input) => Km.parse(input).toString(), { example: '23,883' }) km!: string;
  @Minutes({
    optional: true,
    description: `A train due this soon after another keeps the barriers closed. Default ${KEEP_CLOSED_MINUTES}.`,
  })
  keepClosedMinutes?: number;
}

class ApproachMinutes {
  @Minutes({ description: 'For trains towards rising km.' }) a!: number;
  @Minutes({ description: 'For trains towards falling km.' }) b!: number;
}

export class NewCrossingPost extends PostPlace {
  @Field(parseDeskCode, { example: 'FWTH' }) workplace!: string;
  @Nested(ApproachMinutes, { description: 'From the departure until the crossing must be secured.' })
  approachMinutes!: ApproachMinutes;
}

export class AnnouncedTrain {
  @Field(parseTrainNumber, { example: '46773' }) train!: string;
  @Field(parsePlaceCode, { description: 'The place that it leaves.', example: 'FWTH' }) from!: string;
}

export class NewAnnouncement extends AnnouncedTrain {
  @Field(parseInstant, { description: 'Without an offset, Berlin time.', example: '2017-03-17T08:45:00+01:00' })
  departure!: Date;
}

export class NewKeeperLink {
  @Field(parseFlag, { optional: true, type: 'boolean', description: 'Makes all earlier links useless.' })
  revokesOthers?: boolean;
}

export class KeeperLink {
  @ApiProperty({ description: "The path of the keeper's page. It is given only once." }) link!: string;
}

class ExpectedTrain {
  @ApiProperty() id!: string;
  @ApiProperty() train!: string;
  @ApiProperty() from!: string;
  @ApiProperty({ enum: ['a', 'b'] }) direction!: string;
  @ApiProperty() departure!: Date;
  @ApiProperty() due!: Date;
  @ApiProperty({ description: 'The next train is due too soon to open the barriers.' }) keepClosed!: boolean;
  @ApiProperty({ description: 'By the keeper who is signed on.' }) confirmed!: boolean;
}

export class CrossingPostAnswer extends NewCrossingPost {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: ['open', 'ended'] }) state!: string;
  @ApiProperty({ type: String, nullable: true, description: 'Who is signed on.' }) keeper!: string | null;
  @ApiProperty({ type: [ExpectedTrain], description: 'Those still to come, by the time due.' })
  trains!: ExpectedTrain[];
}

export function postAnswer({ post: { openedAt, endedAt, ...post }, trains }: Register) {
  return {
    ...post,
    state: endedAt ? 'ended' : 'open',
    trains: trains.map(({ id, train, origin, direction, departure, due, keepClosed, state }) => ({
      id,
      train,
      from: origin,
      direction,
      departure,
      due,
      keepClosed,
      confirmed: state === 'confirmed',
    })),
  };
}

export const keeperPath = (key: string): string => `/posten/${encodeURIComponent(key)}`;
