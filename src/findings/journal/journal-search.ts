import { Injectable } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Users } from '../../access/users';
import { JournalEntry } from '../../journal/journal-entry.entity';
import { Database } from '../../platform/database';
import { type Listing, ListQuery, PAGE_SIZE, pageOf } from '../../platform/http/listing';
import { Choice, Field } from '../../platform/http/request-fields';
import { addDays, type Day, instantOf, parseDay } from '../../values/day';
import { parseText } from '../../values/text';

/** The kinds of stream. */
export const AREAS = { document: 'Unterlagen', workplace: 'Arbeitsplätze', import: 'Importe', user: 'Benutzer' };

const words = (input: string): string => parseText(input, 200);

export class JournalQuery extends ListQuery {
  @Field(words, { optional: true, description: 'Words that must all occur in the summary, stream or action.' })
  q?: string;
  @Field(words, { optional: true, description: 'A part of a login or a name.' }) actor?: string;
  @Choice(Object.keys(AREAS), { optional: true }) area?: string;
  @Field(words, { optional: true, example: 'document:book:MBAI' }) stream?: string;
  @Field(parseDay, { optional: true }) from?: Day;
  @Field(parseDay, { optional: true, description: 'The last day.' }) to?: Day;
}

export class JournalAnswer {
  @ApiProperty() stream!: string;
  @ApiProperty({ description: 'Counts from 1 in each stream.' }) position!: number;
  @ApiProperty() at!: Date;
  @ApiProperty() actor!: string;
  @ApiProperty() actorName!: string;
  @ApiProperty({ example: 'change.approved' }) action!: string;
  @ApiProperty() summary!: string;
  @ApiProperty() data!: object;
  @ApiProperty() hash!: string;
}

const containing = (text: string): string => `%${text.replace(/[\\%_]/g, '\\$&')}%`;

@Injectable()
export class JournalSearch {
  constructor(
    private readonly db: Database,
    private readonly users: Users,
  ) {}

  /** Newest first. */
  async find({
    q,
    actor,
    area,
    stream,
    from,
    to,
    cursor,
    limit = PAGE_SIZE,
  }: Readonly<JournalQuery>): Promise<Listing<Readonly<JournalAnswer>>> {
    const conditions: [string, unknown][] = [
      [`concat_ws(' ', summary, stream, action) ILIKE ALL (:value)`, q?.split(' ').map(containing)],
      [
        '(actor ILIKE :value OR actor IN (SELECT login FROM app_user WHERE name ILIKE :value))',
        actor && containing(actor),
      ],
      ['stream LIKE :value', area && `${area}:%`],
      ['stream = :value', stream],
      ['at >= :value', from && instantOf(from)],
      ['at < :value', to && to < '9999' ? instantOf(addDays(to, 1)) : undefined],
      ['id < :value', cursor],
    ];
    const search = this.db.repository(JournalEntry).createQueryBuilder('entry');
    for (const [index, [sql, value]] of conditions.entries()) {
      if (value !== undefined) search.andWhere(sql.replaceAll(':value', `:v${index}`), { [`v${index}`]: value });
    }
    const rows = await search
      .orderBy('entry.id', 'DESC')
      .limit(limit + 1)
      .getMany();
    const { items, next } = pageOf(rows, limit, ({ id }) => id);
    const nameOf = await this.users.names(items.map((entry) => entry.actor));
    return { items: items.map(({ id, ...entry }) => ({ ...entry, actorName: nameOf(entry.actor) })), next };
  }
}
