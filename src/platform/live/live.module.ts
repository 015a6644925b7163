import { Global, Module } from '@nestjs/common';
import { Announcer } from './announcer';
import { Live } from './live';

@Global()
@Module({ providers: [Announcer, Live], exports: [Announcer, Live] })
export class LiveModule {}
