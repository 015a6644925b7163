import { AtDay, ListQuery } from '../platform/http/listing';
import { Field } from '../platform/http/request-fields';
import { parseLineNumber } from '../values/codes';
import type { Day } from '../values/day';

const OneLine = () => Field(parseLineNumber, { optional: true, description: 'Default: every line.', example: '5622' });

export class LineQuery {
  @OneLine() line?: string;
  @AtDay() at?: Day;
}

export class LineListQuery extends ListQuery {
  @OneLine() line?: string;
  @AtDay() at?: Day;
}
