import { Client } from 'pg';
import { log } from '../log';
import { CHANNEL } from './announcer';

/** Hears the announcements, on a connection outside the pool. */
export class Listener {
  private client?: Client;

  /** `onNews` gets no streams where any may have grown. */
  constructor(
    private readonly url: string | undefined,
    private readonly onNews: (streams?: string[]) => void,
  ) {}

  /** Connects, unless it is connected. */
  async ensure(): Promise<void> {
    if (this.client) return;
    const client = new Client({
      connectionString: this.url,
      application_name: 'bebu listener',
      connectionTimeoutMillis: 5000,
      keepAlive: true,
    });
    this.client = client;
    const giveUp = (error: unknown) => {
      if (this.client !== client) return;
      log.warn({ err: error }, 'Not listening for news');
      void this.close();
    };
    client.on('error', giveUp);
    client.on('notification', ({ payload }) => this.onNews(payload ? payload.split('\n') : undefined));
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      this.onNews();
    } catch (error) {
      giveUp(error);
    }
  }

  async close(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    await client?.end().catch(() => undefined);
  }
}
