import type { INestApplicationContext } from '@nestjs/common';
import { createServices, openPlatform } from '../application';
import { Settings } from '../platform/settings';

/** Runs one command's work on the store, and lets go of the database afterwards. */
export async function withStore<T>(work: (services: INestApplicationContext) => Promise<T>): Promise<T> {
  const platform = await openPlatform(new Settings(process.env));
  try {
    const services = await createServices(platform);
    return await work(services).finally(() => services.close());
  } finally {
    await platform.close();
  }
}
