import { isDeepStrictEqual } from 'node:util';
import { Body, Get, Post } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { readRequest } from '../../platform/http/request-fields';
import { AtDesk, type Seat } from '../seats';
import { handoverPdf } from './handover-pdf';
import { Handovers } from './handovers';
import { byKind } from './open-items';
import { Giving, Taking } from './requests';

@PageController('desk/:code/handover')
@Allow('dispatcher')
export class HandoverPages {
  constructor(private readonly handovers: Handovers) {}

  @Get()
  show(@AtDesk() seat: Seat, @CurrentActor() by: Actor) {
    return this.page(seat, by);
  }

  @Get('pdf')
  async print(@AtDesk() seat: Seat) {
    return handoverPdf(seat, await this.handovers.sheet(seat));
  }

  @Post()
  give(@AtDesk() seat: Seat, @Body() form: object, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        await this.handovers.give(seat, readRequest(Giving, form).note, by);
        return new Redirect(`${seat.href}/handover`, 'Übergeben. Ihre Ablösung bestätigt unter ihrem eigenen Namen.');
      },
      () => this.page(seat, by, textOf(form, 'note')),
    );
  }

  @Post('confirmation')
  take(@AtDesk() seat: Seat, @Body() form: object, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        await this.handovers.take(seat, readRequest(Taking, form).seen, by);
        return new Redirect(
          `${seat.href}/handover`,
          'Sie haben den Dienst übernommen. Drucken Sie das Blatt für einen Ausfall.',
        );
      },
      () => this.page(seat, by),
    );
  }

  private async page(seat: Seat, by: Actor, note?: string): Promise<Page> {
    const { items, latest, nextCode, seen } = await this.handovers.sheet(seat);
    const waiting = latest?.takenAt === null ? latest : undefined;
    const isNew = (item: object) => waiting?.items.every((known) => !isDeepStrictEqual(known, item));
    return new Page('handover/sheet', {
      title: `Dienstübergabe · ${seat.name}`,
      scripts: ['desk-keys', 'live'],
      seat,
      latest,
      nextCode,
      seen,
      href: `${seat.href}/handover`,
      groups: byKind(items.map((item) => ({ ...item, isNew: isNew(item) }))),
      mayTake: waiting && waiting.givenBy !== by.login,
      isWaiting: waiting !== undefined,
      note: note ?? waiting?.note,
    });
  }
}
