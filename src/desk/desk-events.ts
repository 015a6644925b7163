import { Get, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Actor, dispatchesAt } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { Credentials } from '../access/credentials';
import { SESSION_COOKIE } from '../access/sign-in-page';
import { workplaceStream } from '../orders/records/happenings';
import { PageController } from '../platform/http/controllers';
import { cookieOf } from '../platform/http/cookies';
import { Live } from '../platform/live/live';
import { CrossingPosts } from './crossing-posts/crossing-posts';
import { AtDesk, type Seat } from './seats';

@PageController('desk/:code/events')
@Allow('dispatcher')
export class DeskEvents {
  constructor(
    private readonly live: Live,
    private readonly posts: CrossingPosts,
    private readonly credentials: Credentials,
  ) {}

  /** A neighbour's post, or its order for a train that is coming here, stands in the neighbour's stream alone. */
  @Get()
  async follow(@AtDesk() seat: Seat, @CurrentActor() by: Actor, @Res() response: Response): Promise<void> {
    const { code, network } = seat;
    const session = cookieOf(response.req, SESSION_COOKIE);
    const desks = new Set([
      code,
      ...network.all('workplace').map(({ key }) => key),
      ...(await this.posts.near(seat)).map(({ workplace }) => workplace),
    ]);
    this.live.follow(response, {
      streams: [...[...desks].map(workplaceStream), `user:${by.login}`],
      version: async (heads) => {
        const viewer = await this.credentials.holderOf('session', session);
        return viewer && dispatchesAt(viewer, code) ? heads : undefined;
      },
    });
  }
}
