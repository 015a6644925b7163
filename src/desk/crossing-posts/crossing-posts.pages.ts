import { Body, Get, Param, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { type Actor, dispatchesAt } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { Editions } from '../../change-control/editions/editions';
import { parseClockTime } from '../../orders/content/field-shapes';
import { booksOfDesk, deskName } from '../../orders/guards/desk';
import { Clock } from '../../platform/clock';
import { Fragment, orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { Field, readRequest } from '../../platform/http/request-fields';
import { directionNames, lineOptions } from '../desk-lines';
import { addressOf, postHref } from '../desk-links';
import { nearestInstant } from '../instants';
import { AtDesk, type Seat } from '../seats';
import { CrossingPosts } from './crossing-posts';
import { postName } from './crossing-post.entity';
import { originsOf } from './origins';
import { PostStore } from './post-store';
import { KEEP_CLOSED_MINUTES } from './register';
import { registerView } from './register-view';
import { AnnouncedTrain, keeperPath, Minutes, NewKeeperLink, PostPlace } from './requests';

type Form = Record<string, unknown>;

class PostForm extends PostPlace {
  @Minutes() a!: number;
  @Minutes() b!: number;
}

class CallForm extends AnnouncedTrain {
  @Field(parseClockTime) departure!: string;
}

@PageController('desk/:code/crossing-posts')
@Allow('dispatcher')
export class CrossingPostsPages {
  constructor(
    private readonly posts: CrossingPosts,
    private readonly store: PostStore,
    private readonly editions: Editions,
    private readonly clock: Clock,
  ) {}

  @Get()
  list(@AtDesk() seat: Seat): Promise<Page> {
    return this.listPage(seat, { keepClosedMinutes: KEEP_CLOSED_MINUTES });
  }

  /** It answers with the post's page itself, since the first link can be shown only now. */
  @Post()
  open(@AtDesk() seat: Seat, @Body() form: Form, @CurrentActor() by: Actor, @Req() request: Request) {
    return orShowAgain(
      async () => {
        const { a, b, ...place } = readRequest(PostForm, form);
        const { id } = await this.posts.openOnce({ ...place, workplace: seat.code, approachMinutes: { a, b } }, by);
        return this.link(seat, id, {}, by, request);
      },
      () => this.listPage(seat, form),
    );
  }

  @Get(':id')
  show(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor): Promise<Page> {
    return this.postPage(seat, id, by);
  }

  @Get(':id/register')
  async current(@AtDesk() seat: Seat, @Param('id') id: string) {
    return new Fragment('crossing-posts/desk-register', await this.view(seat, id));
  }

  @Post(':id/announcements')
  announce(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    return this.acting(seat, id, by, form, () => {
      const { departure, ...call } = readRequest(CallForm, form);
      return this.posts.announce(id, { ...call, departure: nearestInstant(departure, this.clock.now()) }, by);
    });
  }

  @Post(':id/announcements/:announcement/cancellation')
  cancel(
    @AtDesk() seat: Seat,
    @Param('id') id: string,
    @Param('announcement') announcement: string,
    @CurrentActor() by: Actor,
  ) {
    return this.acting(seat, id, by, {}, () => this.posts.cancel(id, announcement, by));
  }

  @Post(':id/end')
  end(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, by, {}, () => this.posts.end(id, by));
  }

  @Post(':id/links')
  link(
    @AtDesk() seat: Seat,
    @Param('id') id: string,
    @Body() form: Form,
    @CurrentActor() by: Actor,
    @Req() request: Request,
  ) {
    return orShowAgain(
      async () => {
        const key = await this.posts.newKey(id, by, readRequest(NewKeeperLink, form));
        return this.postPage(seat, id, by, { link: addressOf(request, keeperPath(key)) });
      },
      () => this.postPage(seat, id, by),
    );
  }

  private acting(seat: Seat, id: string, by: Actor, form: Form, work: () => Promise<unknown>) {
    return orShowAgain(
      () => work().then(() => new Redirect(postHref(seat.code, id))),
      () => this.postPage(seat, id, by, { form }),
    );
  }

  private async view({ code }: Seat, id: string) {
    return registerView(await this.store.register(id), postHref(code, id));
  }

  private async listPage(seat: Seat, form: Form): Promise<Page> {
    return new Page('crossing-posts/list', {
      title: `BÜ-Posten · ${seat.name}`,
      scripts: ['desk-keys'],
      seat,
      form,
      posts: (await this.posts.near(seat)).map((post) => ({
        post,
        name: postName(post),
        desk: deskName(seat.network, post.workplace),
        href: postHref(seat.code, post.id),
      })),
      lines: lineOptions(seat),
      towards: directionNames(seat),
      crossings: booksOfDesk(seat).flatMap((book) => book.crossings ?? []),
    });
  }

  private async postPage(seat: Seat, id: string, by: Actor, more: { form?: Form; link?: string } = {}): Promise<Page> {
    const view = await this.view(seat, id);
    const network = await this.editions.networkAround([`line:${view.post.line}`], this.clock.today());
    const origins = originsOf(network, view.post).map((value) => ({ value, label: network.placeName(value) }));
    return new Page('crossing-posts/post', {
      title: `Posten ${postName(view.post)}`,
      scripts: ['desk-keys', 'live', 'copy'],
      seat,
      towards: directionNames(seat),
      isOwn: dispatchesAt(by, view.post.workplace),
      origins: [{ value: '', label: 'Bitte wählen' }, ...origins],
      ...view,
      ...more,
    });
  }
}
