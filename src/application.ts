import 'reflect-metadata';
import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AppModule } from './app.module';
import { Clock } from './platform/clock';
import { openDataSource } from './platform/data-source';
import { Database } from './platform/database';
import { leaseEmbeddedPostgres } from './platform/embedded-postgres/lease';
import { HttpAdapter } from './platform/http/adapter';
import { useMiddleware } from './platform/http/middleware';
import { serveOpenApi } from './platform/http/openapi';
import type { Platform } from './platform/platform.module';
import type { Settings } from './platform/settings';

const QUIET = { logger: false, abortOnError: false } as const;

export interface OpenPlatform extends Platform {
  close(): Promise<void>;
}

/** Connects to `DATABASE_URL` or the embedded PostgreSQL, and migrates. */
export async function openPlatform(settings: Settings, clock = new Clock()): Promise<OpenPlatform> {
  const server =
    settings.databaseUrl === undefined
      ? await leaseEmbeddedPostgres(settings.dataDir)
      : { url: settings.databaseUrl, release: () => Promise.resolve() };
  try {
    const dataSource = await openDataSource(server.url);
    const close = () => dataSource.destroy().finally(() => server.release());
    return { settings, clock, database: new Database(dataSource), close };
  } catch (error) {
    await server.release();
    throw error;
  }
}

/** The services alone, for a command. */
export const createServices = (platform: Platform): Promise<INestApplicationContext> =>
  NestFactory.createApplicationContext(AppModule.on(platform), QUIET);

/** The whole application, ready to listen. */
export async function createServer(platform: Platform): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule.on(platform), new HttpAdapter(), {
    ...QUIET,
    bodyParser: false,
  });
  useMiddleware(app);
  serveOpenApi(app);
  return app.init();
}
