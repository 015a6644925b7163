import { resolve } from 'node:path';
import { parseInteger } from '../values/text';
import { parseField } from './problem';

/** Everything that the environment decides, but for the rulebook's folder. */
export class Settings {
  readonly databaseUrl: string | undefined;
  readonly dataDir: string;
  readonly host: string;
  readonly port: number;
  /** How many proxies stand in front. Their forwarding headers are believed. */
  readonly proxies: number;

  constructor(
    env: NodeJS.ProcessEnv,
    readonly isDemo = false,
  ) {
    const given = (name: string) => (env[name] === '' ? undefined : env[name]);
    const number = (name: string, max: number, otherwise: number) =>
      parseField([name], (text) => parseInteger(text, 0, max), given(name) ?? String(otherwise));
    this.databaseUrl = given('DATABASE_URL');
    this.dataDir = resolve(given('BEBU_DATA_DIR') ?? (isDemo ? 'bebu-demo-data' : 'bebu-data'));
    this.host = given('HOST') ?? '127.0.0.1';
    this.port = number('PORT', 65_535, 3000);
    this.proxies = number('BEBU_PROXIES', 9, 0);
  }
}

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
