import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { DailyJobs } from '../platform/daily-jobs';
import { Database } from '../platform/database';
import { sha256 } from '../platform/digest';
import { forbidden } from '../platform/problem';
import type { Actor } from './actor';
import { Users } from './users';

const HOUR_MS = 3_600_000;
/** Longer than a shift, and renewed by use, so that nobody is signed out in the middle of an order. */
const SESSION_IDLE_MS = 14 * HOUR_MS;

const RECORDED_AS = {
  token: { action: 'token.issued', summary: 'Zugriffstoken ausgestellt' },
  feed: { action: 'feed.issued', summary: 'Kalenderadresse ausgestellt' },
  session: { action: 'session.opened', summary: 'Angemeldet' },
};

type Kind = keyof typeof RECORDED_AS;

interface Shown {
  digest: string;
  kind: Kind;
}

type Holder = Actor & { expiresAt: Date | null };

export const newSecret = (): string => randomBytes(32).toString('base64url');

/** Bearer tokens for programs, sessions for browsers, addresses for calendars. Only their digests are stored. */
@Injectable()
export class Credentials {
  private readonly find: (shown: Shown) => Promise<Holder | undefined>;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly users: Users,
    jobs: DailyJobs,
  ) {
    this.find = db.readTogether((shown) => this.holdersOf(shown));
    jobs.register('forget-sessions', () => db.query('DELETE FROM credential WHERE expires_at < $1', [clock.now()]));
  }

  issue(kind: Kind, login: string, by: Pick<Actor, 'login'>, label?: string): Promise<string> {
    return this.db.transaction(async () => {
      if ((await this.users.get(login)).isLocked) {
        throw forbidden({ en: `The user ${login} is locked.`, de: 'Dieser Zugang ist gesperrt.' }, 'locked');
      }
      const secret = `${kind === 'token' ? 'bebu_' : ''}${newSecret()}`;
      await this.db.query(
        'INSERT INTO credential (digest, kind, login, created_at, expires_at, label) VALUES ($1, $2, $3, $4, $5, $6)',
        [sha256(secret), kind, login, this.clock.now(), kind === 'session' ? this.sessionEnd() : null, label],
      );
      await this.journal.append({ stream: `user:${login}`, actor: by.login, ...RECORDED_AS[kind] });
      return secret;
    });
  }

  async holderOf(kind: Kind, secret: string | undefined): Promise<Actor | undefined> {
    if (!secret) return undefined;
    const digest = sha256(secret);
    const found = await this.find({ digest, kind });
    if (!found) return undefined;
    const { expiresAt, login, name, roles, workplaces } = found;
    if (expiresAt && this.sessionEnd().getTime() - expiresAt.getTime() > HOUR_MS) {
      await this.db.query('UPDATE credential SET expires_at = $2 WHERE digest = $1', [digest, this.sessionEnd()]);
    }
    return { login, name, roles, workplaces };
  }

  /** A user's tokens and calendar addresses. `id` tells them apart and opens nothing. */
  lasting(login: string): Promise<{ id: string; kind: Kind; label: string | null; createdAt: Date }[]> {
    return this.db.query(
      `SELECT left(digest, 16) AS id, kind, label, created_at AS "createdAt" FROM credential
       WHERE login = $1 AND kind <> 'session' ORDER BY created_at`,
      [login],
    );
  }

  revoke(login: string, id: string, by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const sql = 'DELETE FROM credential WHERE login = $1 AND left(digest, 16) = $2 RETURNING kind';
      const revoked = await this.db.query<{ kind: Kind }>(sql, [login, id]);
      const entry = { stream: `user:${login}`, actor: by.login, summary: 'Zugang widerrufen' };
      await this.journal.append(revoked.map(({ kind }) => ({ ...entry, action: `${kind}.revoked` })));
    });
  }

  endSession(secret: string): Promise<void> {
    return this.db.transaction(async () => {
      const ended = await this.db.query<{ login: string }>(
        `DELETE FROM credential WHERE digest = $1 AND kind = 'session' RETURNING login`,
        [sha256(secret)],
      );
      await this.journal.append(
        ended.map(({ login }) => ({
          stream: `user:${login}`,
          actor: login,
          action: 'session.ended',
          summary: 'Abgemeldet',
        })),
      );
    });
  }

  private async holdersOf(shown: readonly Shown[]): Promise<(Holder | undefined)[]> {
    const rows = await this.db.prepared<Holder & Shown>(
      `SELECT found.* FROM jsonb_array_elements_text($1) shown, LATERAL (
         SELECT digest, kind, login, name, roles, workplaces, expires_at AS "expiresAt"
         FROM credential JOIN app_user USING (login)
         WHERE digest = shown AND NOT is_locked AND (expires_at IS NULL OR expires_at > $2) LIMIT 1) found`,
      [JSON.stringify(shown.map(({ digest }) => digest)), this.clock.now()],
    );
    return shown.map(({ digest, kind }) => rows.find((row) => row.digest === digest && row.kind === kind));
  }

  private sessionEnd(): Date {
    return new Date(this.clock.now().getTime() + SESSION_IDLE_MS);
  }
}
