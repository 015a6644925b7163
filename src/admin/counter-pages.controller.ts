import { Body, Get, Post } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { InMenu } from '../access/menu';
import { type Channel, CHANNELS } from '../orders/records/order.entity';
import { orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { Choice, Field, readRequest } from '../platform/http/request-fields';
import { parseDeskCode } from '../values/codes';
import { parseFlag, parseInteger, parseText } from '../values/text';
import { Counters } from './counters';

const CHANNEL_NAMES = { paper: 'Vordruck', digital: 'Digital' };

class CounterForm {
  @Field(parseDeskCode) workplace!: string;
  @Choice(CHANNELS) channel!: Channel;
  @Field((input) => parseInteger(input, 1, 9999)) last!: number;
  @Field(parseFlag, { optional: true }) wrapped?: boolean;
  @Field(parseText) reason!: string;
}

@PageController('admin/counters')
@Allow('admin')
export class CounterPagesController {
  constructor(private readonly counters: Counters) {}

  @Get()
  @InMenu({ label: 'Zähler', href: '/admin/counters', order: 16 })
  list(): Promise<Page> {
    return this.page({});
  }

  @Post()
  advance(@Body() form: unknown, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    return orShowAgain(
      async () => {
        await this.counters.advance(readRequest(CounterForm, form), by);
        return new Redirect('/admin/counters', 'Der Zähler ist weitergestellt.');
      },
      () => this.page(form),
    );
  }

  private async page(typed: unknown): Promise<Page> {
    return new Page('admin/counters', {
      title: 'Zähler der Befehle',
      scripts: ['suggest'],
      counters: (await this.counters.all()).map((counter) => ({ ...counter, channel: CHANNEL_NAMES[counter.channel] })),
      channels: CHANNELS.map((value) => ({ value, label: CHANNEL_NAMES[value] })),
      typed,
    });
  }
}
