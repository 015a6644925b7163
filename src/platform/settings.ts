import { resolve } from 'node:path';
import { parseInteger } from '../values/text';
import { REQUIRED } from '../values/fault';
import { invalid, parseField } from './problem';

/** Everything that the environment decides, but for the rulebook's folder. */
export class Settings {
  readonly databaseUrl: string | undefined;
  readonly dataDir: string;
  readonly host: string;
  readonly port: number;
  /** How many proxies stand in front. Their forwarding headers are believed. */
  readonly proxies: number;
  /** As users reach Bebu; for links in mail, and for the way back from single sign-on. */
  readonly publicUrl: string;
  readonly smtp: { url: string; from: string } | undefined;
  readonly oidc: { issuer: URL; clientId: string; clientSecret: string; loginClaim: string } | undefined;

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

    const needed = (name: string) => {
      const value = given(name);
      if (value === undefined) throw invalid([name], REQUIRED);
      return value;
    };
    const address = (name: string, protocols: RegExp, value = needed(name)) => {
      const parsed = URL.parse(value);
      if (parsed && protocols.test(parsed.protocol)) return parsed;
      throw invalid([name], { en: 'This is not a usable URL.', de: 'Das ist keine brauchbare Adresse.' });
    };
    this.publicUrl = address(
      'BEBU_PUBLIC_URL',
      /^https?:$/,
      given('BEBU_PUBLIC_URL') ?? `http://127.0.0.1:${this.port}`,
    ).origin;
    if (given('BEBU_SMTP_URL'))
      this.smtp = { url: address('BEBU_SMTP_URL', /^smtps?:$/).href, from: needed('BEBU_MAIL_FROM') };
    if (given('BEBU_OIDC_ISSUER')) {
      this.oidc = {
        issuer: address('BEBU_OIDC_ISSUER', /^https?:$/),
        clientId: needed('BEBU_OIDC_CLIENT_ID'),
        clientSecret: needed('BEBU_OIDC_CLIENT_SECRET'),
        loginClaim: given('BEBU_OIDC_LOGIN_CLAIM') ?? 'preferred_username',
      };
    }
  }
}

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
