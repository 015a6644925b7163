import { ApiProperty } from '@nestjs/swagger';
import { parseReason } from '../change-control/changes/change-requests';
import { Field } from '../platform/http/request-fields';
import { type Day, parseDay } from '../values/day';
import { Km } from '../values/km';

const GapEnd = (example: string) =>
  Field((input) => Km.parse(input).toString(), {
    optional: true,
    example,
    description: 'As in the register. With neither km, every listing of the line that no open gap touches is meant.',
  });

export class ClosureQuery {
  @GapEnd('32,600') fromKm?: string;
  @GapEnd('33,800') toKm?: string;
  @Field(parseDay, { optional: true, description: 'The first day without the gap, which may be past. Default: today.' })
  closedOn?: Day;
}

export class ClosureRequest extends ClosureQuery {
  @Field(parseReason) reason!: string;
}

export class ListedAnswer {
  @ApiProperty({ enum: ['book', 'la'] }) subject!: string;
  @ApiProperty() key!: string;
  @ApiProperty() title!: string;
  @ApiProperty() where!: string;
}

export class GapAnswer {
  @ApiProperty() line!: string;
  @ApiProperty() fromKm!: string;
  @ApiProperty() toKm!: string;
  @ApiProperty({ type: String, required: false }) validFrom?: Day;
  @ApiProperty({ type: String, required: false }) validTo?: Day;
  @ApiProperty({ required: false }) note?: string;
  @ApiProperty({ enum: ['upcoming', 'open', 'closed'] }) state!: 'upcoming' | 'open' | 'closed';
  @ApiProperty({ type: [ListedAnswer], description: 'For a closed gap, only what no open one accounts for.' })
  listedIn!: Readonly<ListedAnswer>[];
}

export class ClosureAnswer {
  @ApiProperty({ description: 'Whether the register itself would change.' }) closesGap!: boolean;
  @ApiProperty({ type: [ListedAnswer] }) dropped!: Readonly<ListedAnswer>[];
  @ApiProperty({ type: [ListedAnswer], description: 'These touch another gap, which stays open.' })
  kept!: Readonly<ListedAnswer>[];
  @ApiProperty({ type: [ListedAnswer], description: 'These have no km, and are left as they are.' })
  unlocated!: Readonly<ListedAnswer>[];
}
