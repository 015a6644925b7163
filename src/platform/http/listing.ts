import { applyDecorators, type Type } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, getSchemaPath } from '@nestjs/swagger';
import { parseDay, type Day } from '../../values/day';
import { ValueError } from '../../values/phrase';
import { parseInteger, parseText } from '../../values/text';
import { Field } from './request-fields';

export const PAGE_SIZE = 200;

export interface Listing<T> {
  items: T[];
  /** The `cursor` for the following items, or null at the end. */
  next: string | null;
}

function parseCursor(input: string): number {
  if (/^\d{1,15}$/.test(input)) return Number(input);
  throw new ValueError({ en: 'Expected the "next" of an earlier answer.', de: 'Diese Seite der Liste gibt es nicht.' });
}

/** A cursor is a number: a position, or a row's serial number where the list grows while it is read. */
export class ListQuery {
  @Field(parseCursor, { optional: true, description: 'The `next` of the answer before.' }) cursor?: number;
  @Field((input) => parseInteger(input, 1, 1000), {
    optional: true,
    type: 'integer',
    description: `Default ${PAGE_SIZE}.`,
  })
  limit?: number;
}

export const AtDay = (): PropertyDecorator =>
  Field(parseDay, { optional: true, description: 'Default: today in Berlin.', example: '2016-02-09' });

export class DayQuery {
  @AtDay() at?: Day;
}

export class DatedListQuery extends ListQuery {
  @AtDay() at?: Day;
}

export class FilterQuery extends ListQuery {
  @Field(parseText, { optional: true }) q?: string;
}

/** One page of a list that is in memory. */
export function sliceOf<T>(all: readonly T[], { cursor = 0, limit = PAGE_SIZE }: ListQuery): Listing<T> {
  return {
    items: all.slice(cursor, cursor + limit),
    next: cursor + limit < all.length ? String(cursor + limit) : null,
  };
}

/** One page from a query that asked for `limit + 1` rows. */
export function pageOf<T>(rows: readonly T[], limit: number, cursorAfter: (last: T) => number): Listing<T> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return { items, next: rows.length > limit && last !== undefined ? String(cursorAfter(last)) : null };
}

export const ApiListing = (item: Type): MethodDecorator =>
  applyDecorators(
    ApiExtraModels(item),
    ApiOkResponse({
      schema: {
        required: ['items', 'next'],
        properties: {
          items: { type: 'array', items: { $ref: getSchemaPath(item) } },
          next: { type: 'string', nullable: true },
        },
      },
    }),
  );
