import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Response } from 'express';
import { Database } from '../database';
import { sha256 } from '../digest';
import { textOf } from '../http/cookies';
import { log } from '../log';
import { Listener } from './listener';

const LOOK_EVERY_MS = 1000;
const RECONNECT_MS = 500;
/** A right can lapse with no entry in any stream, as a session does. */
const ASK_AGAIN_MS = 15_000;

export interface Interest {
  /** The journal's streams in which it would show if the page had changed. */
  streams: readonly string[];
  /** What changes whenever the page would, given the streams' heads. Undefined once the viewer may no longer see it. */
  version(heads: string): Promise<string | undefined>;
}

interface Follower extends Interest {
  response: Response;
  isOnce: boolean;
  last?: { heads: string; version: string; askedAt: number };
}

/**
 * Server-sent events for pages that follow others. An event holds only a version, and the page fetches itself when
 * that is new, so nothing can be missed. It is repeated after each look at the database, as the sign of life.
 */
@Injectable()
export class Live implements OnModuleDestroy {
  private readonly followers = new Set<Follower>();
  private readonly due = new Set<Follower>();
  private readonly listener: Listener;
  private timer?: NodeJS.Timeout;
  private looking?: Promise<void>;
  private isClosed = false;

  constructor(private readonly db: Database) {
    this.listener = new Listener(db.url, (grown) => {
      const news = grown && new Set(grown);
      this.look([...this.followers].filter(({ streams }) => !news || streams.some((stream) => news.has(stream))));
    });
  }

  /** With `?once`, it ends after the first event, and the browser asks again: for pages that get no connection to keep. */
  follow(response: Response, interest: Interest): void {
    if (this.isClosed || response.closed) return void response.destroy();
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
    response.write(`retry: ${RECONNECT_MS}\n\n`);
    const follower = { ...interest, response, isOnce: textOf(response.req.query, 'once') !== undefined };
    this.followers.add(follower);
    response.on('close', () => this.followers.delete(follower));
    this.timer ??= setInterval(() => this.tick(), LOOK_EVERY_MS);
    void this.listener.ensure();
    this.look([follower]);
  }

  async onModuleDestroy(): Promise<void> {
    this.isClosed = true;
    clearInterval(this.timer);
    for (const follower of this.followers) this.end(follower);
    await Promise.all([this.listener.close(), this.looking]);
  }

  private tick(): void {
    if (this.followers.size === 0) return;
    void this.listener.ensure();
    this.look(this.followers);
  }

  /** One look at a time, so that no page is told an older version after a newer. */
  private look(followers: Iterable<Follower>): void {
    for (const follower of followers) this.due.add(follower);
    if (this.looking || this.due.size === 0) return;
    const batch = [...this.due];
    this.due.clear();
    this.looking = this.tellAll(batch)
      .catch((error: unknown) => log.warn({ err: error }, 'Live pages could not be told'))
      .finally(() => {
        this.looking = undefined;
        if (!this.isClosed) this.look([]);
      });
  }

  private async tellAll(followers: readonly Follower[]): Promise<void> {
    const rows = await this.db.query<{ stream: string; position: number }>(
      'SELECT stream, position FROM journal_head WHERE stream = ANY ($1)',
      [[...new Set(followers.flatMap(({ streams }) => streams))]],
    );
    const positions = new Map(rows.map(({ stream, position }) => [stream, position]));
    await Promise.all(followers.map((one) => this.tell(one, one.streams.map((name) => positions.get(name)).join())));
  }

  private async tell(follower: Follower, heads: string): Promise<void> {
    if (follower.last?.heads !== heads || performance.now() - follower.last.askedAt > ASK_AGAIN_MS) {
      const version = await follower.version(heads);
      if (version === undefined) {
        this.end(follower, 'event: refused\ndata: -\n\n');
        return;
      }
      follower.last = { heads, version: sha256(version).slice(0, 16), askedAt: performance.now() };
    }
    const event = `data: ${follower.last.version}\n\n`;
    if (follower.isOnce) this.end(follower, event);
    // A reader that has stopped reading must not fill the memory.
    if (this.followers.has(follower) && !follower.response.write(event)) follower.response.destroy();
  }

  private end(follower: Follower, lastWords = ''): void {
    if (this.followers.delete(follower)) follower.response.end(lastWords);
  }
}
