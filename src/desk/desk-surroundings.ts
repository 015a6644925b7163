import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { InstructionBook } from '../books/instructions/instruction-book';
import { titleOf } from '../dossier/document';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { url } from '../platform/http/answers';
import { postName } from './crossing-posts/crossing-post.entity';
import { CrossingPosts } from './crossing-posts/crossing-posts';
import { postHref } from './desk-links';
import { latestHandover } from './handover/handover.entity';
import type { Seat } from './seats';
import { worksiteView } from './worksites/worksite-views';
import { Worksites } from './worksites/worksites';

/** What a desk's page shows beside its orders. None of it stands in an order's way. */
@Injectable()
export class DeskSurroundings {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly instructions: InstructionBook,
    private readonly worksites: Worksites,
    private readonly posts: CrossingPosts,
  ) {}

  async view(seat: Seat, by: Actor) {
    const { code, workplace } = seat;
    const handover = await latestHandover(this.db, code);
    const unread = workplace.book === undefined ? [] : await this.instructions.unreadBy(by, workplace.book);
    return {
      unread: unread.map((one) => ({
        title: [titleOf(one), one.content.title].filter(Boolean).join(': '),
        href: url`/books/${one.content.book}/instructions`,
      })),
      handover: handover?.takenAt === null ? handover : undefined,
      sites: (await this.worksites.openAt(code)).map((file) => worksiteView(file, this.clock.now())),
      posts: (await this.posts.toBeCalledBy(seat)).map((post) => ({
        name: postName(post),
        keeper: post.keeper,
        href: postHref(code, post.id),
      })),
    };
  }
}
