import { Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Public } from '../../platform/http/open-route';
import { Choice, Field, readRequest } from '../../platform/http/request-fields';
import { Problem } from '../../platform/problem';
import { parseText } from '../../values/text';
import { postName } from './crossing-post.entity';
import { Keepers } from './keepers';
import { liveRegister, refreshed } from './live-register';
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
  constructor(private readonly keepers: Keepers) {}

  @Get()
  show(@Param('key') key: string): Promise<Page> {
    return this.page(key);
  }

  @Get('register')
  @HttpCode(204)
  async refresh(@Param('key') key: string, @Query('seen') seen: unknown) {
    try {
      return refreshed('crossing-posts/keeper-register', await this.keepers.register(key), keeperPath(key), seen);
    } catch (error) {
      // A list whose link has lapsed must leave the screen.
      if (error instanceof Problem && error.status === 404) return new Redirect(keeperPath(key));
      throw error;
    }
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

  private async page(key: string, name?: string): Promise<Page> {
    const live = liveRegister(await this.keepers.register(key), keeperPath(key));
    return new Page('crossing-posts/keeper', { title: postName(live.post), isNarrow: true, name, ...live });
  }
}
