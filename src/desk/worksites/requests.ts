import { ApiProperty } from '@nestjs/swagger';
import { parseClockTime } from '../../orders/content/field-shapes';
import { Choice, Field } from '../../platform/http/request-fields';
import { parseDeskCode, parseLineNumber, parseTrainNumber } from '../../values/codes';
import { Km } from '../../values/km';
import { attempt } from '../../values/phrase';
import type { Direction } from '../../values/stretch';
import { parseFlag, parseText } from '../../values/text';
import { parseInstant } from '../instants';
import { remindersOf } from './messages';
import type { Notification, Worksite } from './worksite.entity';

const DIRECTIONS = ['a', 'b'];
const Directions = (description: string) => Choice(DIRECTIONS, { list: true, optional: true, description });

export class Applicant {
  @Field(parseDeskCode, { example: 'FWTH' }) workplace!: string;
  @Field(parseLineNumber, { example: '3730' }) line!: string;
  @Field((input) => Km.parse(input).toString(), { example: '24,500' }) km!: string;
  @Field((input) => parseText(input, 200), { description: "The site's Meldeposten, and the number to call." })
  contact!: string;
}

export class NewWorksite extends Applicant {
  @Directions('Notified on their usual track. `a` is rising km.') directions?: Direction[];
  @Directions('Notified on the Gegengleis.') wrongLine?: Direction[];
  @Directions('Kept off the Gegengleis.') wrongLineExcluded?: Direction[];
  @Field((input) => attempt(parseClockTime, input) ?? parseInstant(input), {
    description: 'The expected end: an instant, or the next `HH:MM` in Berlin.',
  })
  until!: Date | string;
  @Field((input) => parseText(input, 60), { optional: true, description: 'Allows it where the book does not.' })
  betra?: string;
}

export class NewNotification {
  @Field(parseTrainNumber, { example: '4809' }) train!: string;
  @Choice(DIRECTIONS) direction!: Direction;
  @Field(parseFlag, { optional: true, type: 'boolean' }) wrongLine?: boolean;
}

export class Ending {
  @Choice(['reported', 'load'], {
    optional: true,
    description: '`reported` by the site (default), or told to it under unusual `load`.',
  })
  reason?: 'reported' | 'load';
}

export class NotificationAnswer {
  @ApiProperty() id!: string;
  @ApiProperty() train!: string;
  @ApiProperty({ example: 'Zug 4809 von Beheim nach Astadt' }) wording!: string;
  @ApiProperty({ enum: ['open', 'confirmed', 'cancelled'] }) state!: string;
  @ApiProperty() changedAt!: Date;
}

export class WorksiteAnswer extends NewWorksite {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: ['open', 'ended'] }) state!: string;
  @ApiProperty({ type: [Object], description: 'Each `{merkhinweis, where}`, placed with a lock.' })
  reminders!: object[];
  @ApiProperty({ type: [NotificationAnswer], description: 'The latest, newest first.' })
  notifications!: NotificationAnswer[];
}

export const notificationAnswer = ({ serial, worksiteId, ...shown }: Notification): Readonly<NotificationAnswer> =>
  shown;

export function worksiteAnswer({ site, notifications }: { site: Readonly<Worksite>; notifications: Notification[] }) {
  const { section, ends, ...shown } = site;
  return {
    ...shown,
    state: site.endedAt ? 'ended' : 'open',
    reminders: remindersOf(site),
    notifications: notifications.map(notificationAnswer),
  };
}
