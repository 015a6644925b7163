import { Body, Get, HttpCode, Param, Post, Query, Req } from '@nestjs/common';
import type { Request } from 'express';
import { type Actor, assertDispatchesAt, dispatchesAt } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { Editions } from '../../change-control/editions/editions';
import { parseClockTime } from '../../orders/content/field-shapes';
import { Clock } from '../../platform/clock';
import { orShowAgain, Page, Redirect, url } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { Field, readRequest } from '../../platform/http/request-fields';
import { CrossingPosts } from './crossing-posts';
import { postName } from './crossing-post.entity';
import { nearestInstant } from './departure-time';
import { liveRegister, refreshed } from './live-register';
import { originsOf } from './origins';
import { PostStore } from './post-store';
import { KEEP_CLOSED_MINUTES } from './register';
import { AnnouncedTrain, keeperPath, Minutes, NewKeeperLink, PostPlace } from './requests';

type Form = Record<string, unknown>;

/** A post, as seen from a desk. */
interface At {
  workplace: string;
  id: string;
}

class PostForm extends PostPlace {
  @Minutes() a!: number;
  @Minutes() b!: number;
}

class CallForm extends AnnouncedTrain {
  @Field(parseClockTime) departure!: string;
}

const pathOf = ({ workplace, id }: At) => url`/desk/${workplace}/crossing-posts/${id}`;

@PageController('desk/:workplace/crossing-posts')
@Allow('dispatcher')
export class CrossingPostsPages {
  constructor(
    private readonly posts: CrossingPosts,
    private readonly store: PostStore,
    private readonly editions: Editions,
    private readonly clock: Clock,
  ) {}

  @Get()
  list(@Param('workplace') workplace: string, @CurrentActor() by: Actor): Promise<Page> {
    return this.listPage(workplace, by, { keepClosedMinutes: KEEP_CLOSED_MINUTES });
  }

  @Post()
  open(@Param('workplace') workplace: string, @Body() form: Form, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        const { a, b, ...place } = readRequest(PostForm, form);
        const post = await this.posts.open({ ...place, workplace, approachMinutes: { a, b } }, by);
        return new Redirect(pathOf(post), 'Der Posten ist eingerichtet. Erzeugen Sie jetzt den Link für den Wärter.');
      },
      () => this.listPage(workplace, by, form),
    );
  }

  @Get(':id')
  show(@Param() at: At, @CurrentActor() by: Actor): Promise<Page> {
    return this.postPage(at, by);
  }

  @Get(':id/register')
  @HttpCode(204)
  async refresh(@Param() at: At, @Query('seen') seen: unknown) {
    return refreshed('crossing-posts/desk-register', await this.store.register(at.id), pathOf(at), seen);
  }

  @Post(':id/announcements')
  announce(@Param() at: At, @Body() form: Form, @CurrentActor() by: Actor) {
    return this.act(at, by, form, async () => {
      const { departure, ...call } = readRequest(CallForm, form);
      await this.posts.announce(at.id, { ...call, departure: nearestInstant(departure, this.clock.now()) }, by);
    });
  }

  @Post(':id/announcements/:announcement/cancellation')
  cancel(@Param() at: At, @Param('announcement') announcement: string, @CurrentActor() by: Actor) {
    return this.act(at, by, {}, () => this.posts.cancel(at.id, announcement, by));
  }

  @Post(':id/end')
  end(@Param() at: At, @CurrentActor() by: Actor) {
    return this.act(at, by, {}, () => this.posts.end(at.id, by));
  }

  @Post(':id/links')
  async link(@Param() at: At, @Body() form: Form, @CurrentActor() by: Actor, @Req() request: Request) {
    const key = await this.posts.newKey(at.id, by, readRequest(NewKeeperLink, form));
    return this.postPage(at, by, { link: `${request.protocol}://${request.host}${keeperPath(key)}` });
  }

  private act(at: At, by: Actor, form: Form, work: () => Promise<void>) {
    return orShowAgain(
      () => work().then(() => new Redirect(pathOf(at))),
      () => this.postPage(at, by, { form }),
    );
  }

  private async listPage(workplace: string, by: Actor, form: Form): Promise<Page> {
    assertDispatchesAt(by, workplace);
    const { posts, lines, network } = await this.posts.near(workplace);
    const deskName = (code: string) => network.content('workplace', code)?.name ?? code;
    return new Page('crossing-posts/list', {
      title: 'Bahnübergangsposten',
      path: url`/desk/${workplace}/crossing-posts`,
      posts: posts.map((post) => Object.assign(post, { name: postName(post), desk: deskName(post.workplace) })),
      lines: lines.map((value) => ({ value, label: `${value} ${network.content('line', value)?.name ?? ''}` })),
      crossings: network.content('book', network.content('workplace', workplace)?.book)?.crossings,
      form,
    });
  }

  private async postPage(at: At, by: Actor, more: { form?: Form; link?: string } = {}): Promise<Page> {
    const live = liveRegister(await this.store.register(at.id), pathOf(at));
    const network = await this.editions.networkAround([`line:${live.post.line}`], this.clock.today());
    const origins = originsOf(network, live.post).map((value) => ({ value, label: network.placeName(value) }));
    return new Page('crossing-posts/post', {
      title: `Posten ${postName(live.post)}`,
      isOwn: dispatchesAt(by, live.post.workplace),
      origins: [{ value: '', label: 'Bitte wählen' }, ...origins],
      ...live,
      ...more,
    });
  }
}
