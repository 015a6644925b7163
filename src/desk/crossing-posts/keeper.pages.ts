import { Body, Get, Param, Post, Res } from '@nestjs/common';
import type { Response } from 'express';
import { workplaceStream } from '../../orders/records/happenings';
import { Fragment, orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Public } from '../../platform/http/open-route';
import { Choice, Field, readRequest } from '../../platform/http/request-fields';
import { Live } from '../../platform/live/live';
import { parseText } from '../../values/text';
import { postName } from './crossing-post.entity';
import { Keepers } from './keepers';
import { registerView } from './register-view';
import { keeperPath } from './requests';

class SignOn {
  @Field((input) => parseText(input, 80)) name!: string;
}

class TrainReport {
  @Choice(['confirm', 'pass']) report!: 'confirm' | 'pass';
}

@PageController('posten/:key')
@Public()
export class KeeperPages {
  constructor(
    private readonly keepers: Keepers,
    private readonly live: Live,
  ) {}

  @Get()
  show(@Param('key') key: string): Promise<Page> {
    return this.page(key);
  }

  @Get('register')
  async current(@Param('key') key: string) {
    return new Fragment('crossing-posts/keeper-register', await this.view(key));
  }

  @Get('events')
  async follow(@Param('key') key: string, @Res() response: Response): Promise<void> {
    const { post } = await this.keepers.register(key);
    this.live.follow(response, {
      streams: [workplaceStream(post.workplace)],
      version: () => this.keepers.version(key),
    });
  }

  @Post('sign-on')
  signOn(@Param('key') key: string, @Body() form: Record<string, unknown>) {
    return this.act(key, () => this.keepers.signOn(key, readRequest(SignOn, form).name), textOf(form, 'name'));
  }

  @Post('sign-off')
  signOff(@Param('key') key: string) {
    return this.act(key, () => this.keepers.signOff(key));
  }

  @Post('trains/:announcement')
  report(@Param('key') key: string, @Param('announcement') id: string, @Body() form: Record<string, unknown>) {
    return this.act(key, () => this.keepers.report(key, id, readRequest(TrainReport, form).report));
  }

  private act(key: string, work: () => Promise<void>, name?: string) {
    return orShowAgain(
      () => work().then(() => new Redirect(keeperPath(key))),
      () => this.page(key, name),
    );
  }

  private async view(key: string) {
    return registerView(await this.keepers.register(key), keeperPath(key));
  }

  private async page(key: string, name?: string): Promise<Page> {
    const view = await this.view(key);
    const values = { title: postName(view.post), script: 'phone', name, ...view };
    return new Page('crossing-posts/keeper', values, { layout: 'phone' });
  }
}
