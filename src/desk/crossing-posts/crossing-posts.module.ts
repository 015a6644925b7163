import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../../change-control/change-control.module';
import { SeatsModule } from '../seats';
import { CrossingPosts } from './crossing-posts';
import { CrossingPostsController } from './crossing-posts.controller';
import { CrossingPostsPages } from './crossing-posts.pages';
import { KeeperPages } from './keeper.pages';
import { Keepers } from './keepers';
import { PostStore } from './post-store';

@Module({
  imports: [ChangeControlModule, SeatsModule],
  controllers: [CrossingPostsController, CrossingPostsPages, KeeperPages],
  providers: [PostStore, CrossingPosts, Keepers],
  exports: [CrossingPosts, PostStore],
})
export class CrossingPostsModule {}
