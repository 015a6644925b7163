import { Global, Module } from '@nestjs/common';
import { APP_GUARD, DiscoveryModule } from '@nestjs/core';
import { AccessGuard } from './access.guard';
import { Credentials } from './credentials';
import { Menu } from './menu';
import { Passwords } from './passwords';
import { SignInPage } from './sign-in-page';
import { SignInController } from './sign-in.controller';
import { SingleSignOn } from './single-sign-on';
import { Tries } from './tries';
import { Users } from './users';

@Global()
@Module({
  imports: [DiscoveryModule],
  controllers: [SignInController],
  providers: [
    Users,
    Credentials,
    Passwords,
    Tries,
    Menu,
    SignInPage,
    SingleSignOn,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [Users, Credentials, Passwords, Tries],
})
export class AccessModule {}
