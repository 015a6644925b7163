import { Injectable } from '@nestjs/common';
import { hash, verify } from '@node-rs/argon2';
import { Database } from '../platform/database';
import { Problem } from '../platform/problem';
import { attempt } from '../values/phrase';
import { parseLogin } from './actor';
import { newSecret } from './credentials';
import { Tries } from './tries';
import { User } from './user.entity';

@Injectable()
export class Passwords {
  /** Checked in place of a missing user's hash, so that the answer's delay does not tell who exists. */
  private decoy?: Promise<string>;

  constructor(
    private readonly db: Database,
    private readonly tries: Tries,
  ) {}

  /** The user's login if the password is theirs. Tries count per address, so a stranger cannot lock a dispatcher out. */
  async check(typedLogin: string, password: string, address: string): Promise<string> {
    const login = attempt(parseLogin, typedLogin) ?? '';
    const limits = [
      { name: `sign-in ${address} ${login}`, tries: 5, minutes: 10 },
      { name: `sign-in ${address}`, tries: 100, minutes: 10 },
    ];
    const accepted = await this.tries.limit(limits, async () => {
      const user = await this.db
        .repository(User)
        .findOne({ where: { login }, select: { login: true, passwordHash: true } });
      const stored = user?.passwordHash ?? (await (this.decoy ??= hash(newSecret())));
      return (await verify(stored, password.normalize('NFC'))) ? login : undefined;
    });
    if (accepted !== undefined) return accepted;
    const phrase = { en: 'Login or password is wrong.', de: 'Anmeldename oder Passwort stimmt nicht.' };
    throw new Problem(401, 'wrong-password', phrase);
  }
}
