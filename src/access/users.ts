import { Injectable } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import { ArrayContains, In } from 'typeorm';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict, invalid } from '../platform/problem';
import { type Actor, BEBU_ITSELF, COMMAND_LINE, type Role, ROLE_NAMES } from './actor';
import { User } from './user.entity';

const PASSWORD_LENGTH = { min: 8, max: 1024 };

export interface NewUser {
  login: string;
  name?: string;
  roles: readonly Role[];
  workplaces?: readonly string[];
  password?: string;
}

@Injectable()
export class Users {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  async add({ login, name = login, roles, workplaces = [], password }: NewUser, by: Actor): Promise<Actor> {
    const { min, max } = PASSWORD_LENGTH;
    if (password !== undefined && (password.length < min || password.length > max)) {
      const phrase = { en: `It needs ${min} to ${max} characters.`, de: `Nötig sind ${min} bis ${max} Zeichen.` };
      throw invalid(['password'], phrase);
    }
    const user = { login, name, roles: [...new Set(roles)], workplaces: [...new Set(workplaces)] };
    const passwordHash = password === undefined ? null : await hash(password.normalize('NFC'));
    return this.db.transaction(async () => {
      await this.db.lock(`user:${login}`);
      if (await this.find(login)) {
        throw conflict('login-taken', { en: `The user ${login} exists already.`, de: `${login} gibt es schon.` });
      }
      await this.db.repository(User).insert({ ...user, passwordHash, createdAt: this.clock.now() });
      const summary = `Benutzer ${name} angelegt: ${user.roles.map((role) => ROLE_NAMES[role]).join(', ')}`;
      await this.journal.append({
        stream: `user:${login}`,
        actor: by.login,
        action: 'user.added',
        summary,
        data: user,
      });
      return user;
    });
  }

  find(login: string): Promise<User | null> {
    return this.db.repository(User).findOneBy({ login });
  }

  withRole(role: Role): Promise<User[]> {
    return this.db.repository(User).find({ where: { roles: ArrayContains([role]) }, order: { name: 'ASC' } });
  }

  /** Gives the name to show for each of these logins. */
  async names(logins: readonly (string | null | undefined)[]): Promise<(login: string | null | undefined) => string> {
    const users = await this.db.repository(User).findBy({ login: In([...new Set(logins)].filter(Boolean)) });
    const names = new Map([...users, COMMAND_LINE, BEBU_ITSELF].map(({ login, name }) => [login, name]));
    return (login) => (login ? (names.get(login) ?? login) : '');
  }
}
