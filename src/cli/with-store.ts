import { existsSync } from 'node:fs';
import type { INestApplicationContext } from '@nestjs/common';
import { createServices, openPlatform } from '../application';
import { Settings } from '../platform/settings';

/** Runs one command's work on the store, and lets go of the database afterwards. */
export async function withStore<T>(work: (services: INestApplicationContext) => Promise<T>): Promise<T> {
  const settings = new Settings(process.env);
  // A mistyped or forgotten BEBU_DATA_DIR would otherwise go unnoticed.
  if (!settings.databaseUrl && !existsSync(settings.dataDir))
    console.error(`Making a new store in ${settings.dataDir}.`);
  const platform = await openPlatform(settings);
  try {
    const services = await createServices(platform);
    return await work(services).finally(() => services.close());
  } finally {
    await platform.close();
  }
}
