import { Body, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, IntersectionType } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { Database } from '../../platform/database';
import { ApiController } from '../../platform/http/controllers';
import { CrossingPosts } from './crossing-posts';
import { PostStore } from './post-store';
import * as api from './requests';

class OpenedCrossingPost extends IntersectionType(api.CrossingPostAnswer, api.KeeperLink) {}

@ApiController('crossing-posts')
@Allow('dispatcher')
export class CrossingPostsController {
  constructor(
    private readonly db: Database,
    private readonly posts: CrossingPosts,
    private readonly store: PostStore,
  ) {}

  @Post()
  @ApiOperation({ summary: "Set up a crossing keeper's post" })
  @ApiCreatedResponse({ type: OpenedCrossingPost })
  open(@Body() request: api.NewCrossingPost, @CurrentActor() by: Actor) {
    return this.db.transaction(async () => {
      const { id } = await this.posts.open(request, by);
      return { ...(await this.get(id)), link: api.keeperPath(await this.posts.newKey(id, by)) };
    });
  }

  @Get(':id')
  @Allow('dispatcher', 'auditor')
  @ApiOperation({ summary: "The keeper's register" })
  @ApiOkResponse({ type: api.CrossingPostAnswer })
  async get(@Param('id') id: string) {
    return api.postAnswer(await this.store.register(id));
  }

  @Post(':id/announcements')
  @ApiOperation({ summary: 'Announce a train, or give it a new time. 409 `post-ended`' })
  @ApiCreatedResponse({ type: api.CrossingPostAnswer })
  async announce(@Param('id') id: string, @Body() call: api.NewAnnouncement, @CurrentActor() by: Actor) {
    await this.posts.announce(id, call, by);
    return this.get(id);
  }

  @Post(':id/announcements/:announcement/cancellation')
  @HttpCode(200)
  @ApiOperation({ summary: 'Call a train off' })
  @ApiOkResponse({ type: api.CrossingPostAnswer })
  async cancel(@Param('id') id: string, @Param('announcement') announcement: string, @CurrentActor() by: Actor) {
    await this.posts.cancel(id, announcement, by);
    return this.get(id);
  }

  @Post(':id/links')
  @ApiOperation({ summary: "A further link to the keeper's page" })
  @ApiCreatedResponse({ type: api.KeeperLink })
  async link(@Param('id') id: string, @Body() options: api.NewKeeperLink, @CurrentActor() by: Actor) {
    return { link: api.keeperPath(await this.posts.newKey(id, by, options)) };
  }

  @Post(':id/end')
  @HttpCode(200)
  @ApiOperation({ summary: 'End the post. 409 `trains-expected`' })
  @ApiOkResponse({ type: api.CrossingPostAnswer })
  async end(@Param('id') id: string, @CurrentActor() by: Actor) {
    await this.posts.end(id, by);
    return this.get(id);
  }
}
