import { Body, Get, Param, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { unauthenticated } from '../../access/access.guard';
import { Drivers, TOKEN_OUTLIVES_DAYS } from '../../orders/digital/drivers';
import { Acknowledgement, Rejection, RetrievalRequest } from '../../orders/digital/requests';
import { PROTECTION_NAMES } from '../../orders/digital/retrieval';
import { workplaceStream } from '../../orders/records/happenings';
import { transmissionDigest } from '../../orders/records/transmission.entity';
import { Clock } from '../../platform/clock';
import { orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { cookieOf, cookieOptions } from '../../platform/http/cookies';
import { Public } from '../../platform/http/open-route';
import { readRequest } from '../../platform/http/request-fields';
import { Live } from '../../platform/live/live';
import { forbidden, Invalid } from '../../platform/problem';
import { shippedPath } from '../../shipped/paths';
import { REQUIRED } from '../../values/fault';
import { messageViews } from './message-view';

type Form = Record<string, unknown>;

const HOME = '/tf';
const COOKIE = 'bebu_driver';
const MAX_TOKENS = 40;

const tokensOf = (request: Request): string[] => cookieOf(request, COOKIE)?.split('.').slice(-MAX_TOKENS) ?? [];

function keepTokens(request: Request, tokens: readonly string[]): void {
  const options = { ...cookieOptions(request), path: HOME, maxAge: TOKEN_OUTLIVES_DAYS * 86_400_000 };
  request.res?.cookie(COOKIE, tokens.slice(-MAX_TOKENS).join('.'), options);
}

function readRetrieval(form: Form): RetrievalRequest {
  const retrieval = readRequest(RetrievalRequest, form);
  const missing = (['level', 'mode'] as const).filter((name) => retrieval.protection === 'etcs' && !retrieval[name]);
  if (missing.length > 0) throw new Invalid(missing.map((name) => ({ path: [name], phrase: REQUIRED })));
  return retrieval;
}

/** One page with every order that this phone has retrieved, since each must stay in view until it is done. */
@PageController('tf')
@Public()
export class DriverPages {
  constructor(
    private readonly clock: Clock,
    private readonly live: Live,
    private readonly drivers: Drivers,
  ) {}

  @Get()
  show(@Req() request: Request) {
    return this.page(request);
  }

  @Get('events')
  async follow(@Req() request: Request, @Res() response: Response): Promise<void> {
    const opened = () => this.drivers.opened(tokensOf(request));
    const streams = (await opened()).map(({ transmission }) => workplaceStream(transmission.workplace));
    if (streams.length === 0) throw unauthenticated();
    // The heads would tell a driver when the desk deals with other trains.
    const version = async () => (await opened()).map(({ transmission }) => transmissionDigest(transmission)).join();
    this.live.follow(response, { streams, version });
  }

  @Get('worker.js')
  worker(@Res() response: Response): void {
    const headers = { 'Service-Worker-Allowed': HOME };
    response.sendFile(shippedPath('assets/scripts/driver-worker.js'), { headers, dotfiles: 'allow' });
  }

  @Post()
  retrieve(@Body() form: Form, @Req() request: Request) {
    return orShowAgain(
      async () => {
        const { token, id } = await this.drivers.retrieve(readRetrieval(form), request.ip ?? '');
        keepTokens(request, [...(await this.tokensBut(id, request)), token]);
        return new Redirect(HOME);
      },
      () => this.page(request, { form, isRetrieving: true }),
    );
  }

  @Post(':id/acknowledgement')
  acknowledge(@Param('id') id: string, @Body() sent: Form, @Req() request: Request) {
    const form = { ...sent, read: [sent.read ?? []].flat() };
    return this.acting(id, request, () => this.drivers.acknowledge(id, readRequest(Acknowledgement, form)), form);
  }

  @Post(':id/rejection')
  reject(@Param('id') id: string, @Body() form: Form, @Req() request: Request) {
    return this.acting(id, request, () => this.drivers.reject(id, readRequest(Rejection, form).reason), form);
  }

  @Post(':id/completion')
  complete(@Param('id') id: string, @Req() request: Request) {
    return this.acting(id, request, () => this.drivers.complete(id));
  }

  @Post(':id/removal')
  async remove(@Param('id') id: string, @Req() request: Request) {
    keepTokens(request, await this.tokensBut(id, request));
    return new Redirect(HOME);
  }

  private async tokensBut(id: string, request: Request): Promise<string[]> {
    const opened = await this.drivers.opened(tokensOf(request));
    return opened.flatMap(({ token, transmission }) => (transmission.id === id ? [] : token));
  }

  private acting(id: string, request: Request, work: () => Promise<unknown>, form: Form = {}) {
    return orShowAgain(
      async () => {
        const opened = await this.drivers.opened(tokensOf(request));
        if (!opened.some(({ transmission }) => transmission.id === id)) {
          throw forbidden({
            en: 'Retrieve the order first.',
            de: 'Bitte den Befehl erst mit seinem Zugriffscode abrufen.',
          });
        }
        await work();
        return new Redirect(HOME);
      },
      () => this.page(request, { sent: { ...form, id } }),
    );
  }

  private async page(request: Request, more: object = {}): Promise<Page> {
    const opened = await this.drivers.opened(tokensOf(request));
    const values = {
      title: 'Digitaler Befehl',
      now: this.clock.now(),
      messages: messageViews(opened),
      form: { train: opened.at(-1)?.transmission.train },
      script: 'driver',
      protections: PROTECTION_NAMES,
    };
    return new Page('driver/orders', { ...values, ...more }, { layout: 'phone' });
  }
}
