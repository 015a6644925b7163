import { ApiProperty } from '@nestjs/swagger';
import { Field } from '../../platform/http/request-fields';
import { parseProse, parseText } from '../../values/text';
import type { HandoverSheet } from './handovers';

export class Giving {
  @Field((input) => parseProse(input, 4000), { optional: true, description: 'What Bebu cannot know.' }) note?: string;
}

export class Taking {
  @Field(parseText, { optional: true, description: 'The `seen` of the list that was read.' }) seen?: string;
}

export class HandoverAnswer {
  @ApiProperty({ type: [Object], description: 'Each `{kind, title, status, text}`; the kind `hold` comes first.' })
  items!: object[];
  @ApiProperty({ type: String, nullable: true, example: 'FWTH-124' }) nextCode!: string | null;
  @ApiProperty() seen!: string;
  @ApiProperty({ type: Object, nullable: true, description: '`{note, givenBy, givenAt, takenBy, takenAt}`' })
  latest!: object | null;
}

export function handoverAnswer({ items, nextCode, seen, latest }: HandoverSheet): Readonly<HandoverAnswer> {
  if (!latest) return { items, nextCode, seen, latest };
  const { note, givenBy, givenAt, takenBy, takenAt } = latest;
  return { items, nextCode, seen, latest: { note, givenBy, givenAt, takenBy, takenAt } };
}
