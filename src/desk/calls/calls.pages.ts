import { Body, Get, Post, Query } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { ListQuery } from '../../platform/http/listing';
import { readRequest } from '../../platform/http/request-fields';
import { AtDesk, type Seat } from '../seats';
import { Calls } from './calls';
import { EntryNumber, NewCall } from './requests';

const SHOWN = 50;

class CallsQuery extends ListQuery {
  @EntryNumber() corrects?: number;
}

@PageController('desk/:code/calls')
@Allow('dispatcher')
export class CallsPages {
  constructor(private readonly calls: Calls) {}

  @Get()
  show(@AtDesk() seat: Seat, @Query() query: CallsQuery) {
    return this.page(seat, query, {});
  }

  @Post()
  add(@AtDesk() seat: Seat, @Body() form: object, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        const { number } = await this.calls.add(readRequest(NewCall, { ...form, workplace: seat.code }), by);
        return new Redirect(`${seat.href}/calls`, `Eingetragen unter Nr. ${number}.`);
      },
      () => this.page(seat, readRequest(CallsQuery, form), form),
    );
  }

  private async page(seat: Seat, { cursor, corrects }: CallsQuery, form: object): Promise<Page> {
    const href = `${seat.href}/calls`;
    return new Page('calls/book', {
      title: `Fernsprechbuch · ${seat.name}`,
      scripts: ['desk-keys', 'live'],
      seat,
      form,
      href,
      cursor,
      ...(await this.calls.list(seat.code, { cursor, limit: SHOWN })),
      here: cursor === undefined ? href : `${href}?cursor=${cursor}`,
      corrected: corrects && (await this.calls.find(seat.code, corrects)),
    });
  }
}
