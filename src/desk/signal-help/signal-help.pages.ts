import { Body, Get, Post, Query } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { Inspector } from '../../change-control/inspector';
import { orShowAgain, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Field, readRequest } from '../../platform/http/request-fields';
import { parseTrainNumber } from '../../values/codes';
import { parseText } from '../../values/text';
import { AtDesk, type Seat } from '../seats';
import { SignalHelp } from './signal-help';
import { consultationPage, helpAddress, signalChoicePage } from './views';

const word = (input: string) => parseText(input, 120);

class SignalQuery {
  @Field(word, { optional: true }) signal?: string;
  @Field(word, { optional: true }) enquiry?: string;
}

class Reply {
  @Field(word) signal!: string;
  @Field(word, { optional: true }) enquiry?: string;
  @Field(word) question!: string;
  @Field(word, { optional: true }) answer?: string;
  @Field(parseTrainNumber, { optional: true }) train?: string;
}

@PageController('desk/:code/signal-help')
@Allow('dispatcher')
export class SignalHelpPages {
  constructor(
    private readonly help: SignalHelp,
    private readonly inspector: Inspector,
  ) {}

  @Get()
  async show(@AtDesk() seat: Seat, @Query() { signal, enquiry }: SignalQuery) {
    if (signal === undefined) return signalChoicePage(await this.help.widened(seat));
    return this.questions(seat, { signal, enquiry });
  }

  @Post()
  answer(@AtDesk() seat: Seat, @Body() form: Record<string, unknown>, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        const { id, signal } = await this.help.answer(seat, readRequest(Reply, form), by);
        return new Redirect(`${helpAddress(seat.code, signal)}&enquiry=${id}`);
      },
      () => {
        const { signal = '', enquiry } = readRequest(SignalQuery, form);
        return this.questions(seat, { signal, enquiry }, textOf(form, 'train'));
      },
    );
  }

  private async questions(seat: Seat, asked: { signal: string; enquiry?: string }, train?: string) {
    const consultation = await this.help.consult(seat, asked);
    const { findings } = await this.inspector.around([`book:${consultation.site.book}`], consultation.network.day);
    return consultationPage(consultation, { findings, opposing: await this.help.opposingTrains(consultation), train });
  }
}
