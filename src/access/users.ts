import { Injectable } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import { ArrayContains, In } from 'typeorm';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict, notFound } from '../platform/problem';
import { type Actor, BEBU_ITSELF, COMMAND_LINE, DRIVER, KEEPER, type Role, ROLE_NAMES } from './actor';
import { assertUsablePassword } from './new-password';
import { User } from './user.entity';

export interface UserDetails {
  name: string;
  roles: readonly Role[];
  workplaces?: readonly string[];
  email?: string;
}

export type NewUser = Omit<UserDetails, 'name'> & { login: string; name?: string; password?: string };

function hashOf(password: string): Promise<string> {
  assertUsablePassword(password);
  return hash(password.normalize('NFC'));
}

const stored = ({ name, roles, workplaces = [], email }: UserDetails) => ({
  name,
  roles: [...new Set(roles)],
  workplaces: [...new Set(workplaces)],
  email: email ?? null,
});

const inWords = ({ roles, workplaces = [] }: UserDetails): string =>
  [...roles.map((role) => ROLE_NAMES[role]), ...workplaces].join(', ');

@Injectable()
export class Users {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  async add({ login, password, name = login, ...rest }: NewUser, by: Actor): Promise<Actor> {
    const { email, ...user } = { login, ...stored({ name, ...rest }) };
    const passwordHash = password === undefined ? null : await hashOf(password);
    return this.db.transaction(async () => {
      await this.db.lock(`user:${login}`);
      if (await this.find(login)) {
        const de = `Den Anmeldenamen ${login} gibt es schon.`;
        throw conflict('login-taken', { en: `The user ${login} exists already.`, de });
      }
      await this.db
        .repository(User)
        .insert({ ...user, email, passwordHash, isLocked: false, createdAt: this.clock.now() });
      await this.record(login, by, 'added', `Benutzer ${name} angelegt: ${inWords(user)}`, user);
      return user;
    });
  }

  update(login: string, details: UserDetails, by: Actor, password?: string): Promise<void> {
    return this.db.transaction(async () => {
      if (!details.roles.includes('admin')) assertNotOneself(login, by);
      const before = await this.get(login);
      if (password !== undefined) await this.setPassword(login, password, by);
      const { email, ...user } = stored(details);
      await this.db.repository(User).update(login, { ...user, email });
      const data = { ...user, before: { name: before.name, roles: before.roles, workplaces: before.workplaces } };
      await this.record(login, by, 'changed', `Benutzer ${user.name} geändert: ${inWords(user)}`, data);
    });
  }

  /** Locking ends the user's sessions at once, and their tokens open nothing until it is lifted. */
  setLocked(login: string, isLocked: boolean, by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      assertNotOneself(login, by);
      const { name, workplaces } = await this.get(login);
      await this.db.repository(User).update(login, { isLocked });
      await this.endSessions(login);
      const [action, done] = isLocked ? ['locked', 'gesperrt'] : ['unlocked', 'entsperrt'];
      await this.record(login, by, action, `Benutzer ${name} ${done}`, { workplaces });
    });
  }

  /** Ends the user's sessions, so that whoever knew the old password is out. */
  async setPassword(login: string, password: string, by: Actor): Promise<void> {
    const passwordHash = await hashOf(password);
    await this.db.transaction(async () => {
      const { name } = await this.get(login);
      await this.db.repository(User).update(login, { passwordHash });
      await this.endSessions(login);
      await this.record(login, by, 'password-set', `Passwort von ${name} geändert`);
    });
  }

  async get(login: string): Promise<User> {
    const user = await this.find(login);
    if (!user) throw notFound({ en: `user ${login}`, de: `Den Benutzer ${login}` });
    return user;
  }

  exist(): Promise<boolean> {
    return this.db.repository(User).exists();
  }

  all(): Promise<User[]> {
    return this.db.repository(User).find({ order: { name: 'ASC' } });
  }

  find(login: string): Promise<User | null> {
    return this.db.repository(User).findOneBy({ login });
  }

  withRole(role: Role): Promise<User[]> {
    return this.db
      .repository(User)
      .find({ where: { roles: ArrayContains([role]), isLocked: false }, order: { name: 'ASC' } });
  }

  /** Gives the name to show for each of these logins. */
  async names(logins: readonly (string | null | undefined)[]): Promise<(login: string | null | undefined) => string> {
    const users = await this.db.repository(User).findBy({ login: In([...new Set(logins)].filter(Boolean)) });
    const names = new Map(
      [...users, COMMAND_LINE, BEBU_ITSELF, DRIVER, KEEPER].map(({ login, name }) => [login, name]),
    );
    return (login) => (login ? (names.get(login) ?? login) : '');
  }

  private async endSessions(login: string): Promise<void> {
    await this.db.query(`DELETE FROM credential WHERE login = $1 AND kind = 'session'`, [login]);
  }

  private record(login: string, by: Actor, action: string, summary: string, data?: object): Promise<void> {
    return this.journal.append({ stream: `user:${login}`, actor: by.login, action: `user.${action}`, summary, data });
  }
}

function assertNotOneself(login: string, by: Actor): void {
  if (login !== by.login) return;
  const phrase = { en: 'An admin cannot lock themselves out.', de: 'Sie können sich nicht selbst aussperren.' };
  throw conflict('own-account', phrase);
}
