import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_INTERCEPTOR, APP_PIPE } from '@nestjs/core';
import { Clock } from './clock';
import { DailyJobs } from './daily-jobs';
import { Database } from './database';
import { DatabaseWatch } from './database-watch';
import { AnswerInterceptor } from './http/answer.interceptor';
import { HealthController } from './http/health.controller';
import { Idempotency } from './http/idempotency';
import { Observer } from './http/observer';
import { ProblemFilter } from './http/problem.filter';
import { RequestPipe } from './http/request-fields';
import { Settings } from './settings';
import { Views } from './views/views';

export interface Platform {
  settings: Settings;
  database: Database;
  clock: Clock;
}

@Module({
  controllers: [HealthController],
  providers: [
    DailyJobs,
    DatabaseWatch,
    Idempotency,
    Observer,
    Views,
    { provide: APP_FILTER, useClass: ProblemFilter },
    { provide: APP_PIPE, useClass: RequestPipe },
    { provide: APP_INTERCEPTOR, useClass: AnswerInterceptor },
  ],
  exports: [DailyJobs, Observer, Views],
})
export class PlatformModule {
  static on({ settings, database, clock }: Platform): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: Database, useValue: database },
      { provide: Clock, useValue: clock },
    ];
    return { module: PlatformModule, global: true, providers, exports: providers };
  }
}
