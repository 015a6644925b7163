import { Injectable } from '@nestjs/common';
import type { Configuration } from 'openid-client';
import { Journal } from '../journal/journal';
import { Database } from '../platform/database';
import { textOf } from '../platform/http/cookies';
import { log } from '../platform/log';
import { forbidden, notFound, Problem } from '../platform/problem';
import { isLoopback, Settings } from '../platform/settings';
import { attempt } from '../values/phrase';
import { parseLogin } from './actor';

const CALLBACK = '/sign-in/oidc/callback';

function failed(status: number, de: string, error: unknown): never {
  log.warn({ err: error }, 'Single sign-on failed');
  throw new Problem(status, 'single-sign-on-failed', { en: 'Single sign-on failed. The log has the cause.', de });
}

/** OpenID Connect with the code flow and PKCE. The provider says who somebody is; what they may do is kept here. */
@Injectable()
export class SingleSignOn {
  private configuration?: Configuration;

  constructor(
    private readonly settings: Settings,
    private readonly db: Database,
    private readonly journal: Journal,
  ) {}

  /** Where to send the browser, and what it must bring back. */
  async begin(): Promise<{ location: string; pending: Record<string, string> }> {
    const { client, configuration } = await this.provider();
    const pending = {
      verifier: client.randomPKCECodeVerifier(),
      state: client.randomState(),
      nonce: client.randomNonce(),
    };
    const location = client.buildAuthorizationUrl(configuration, {
      redirect_uri: this.settings.publicUrl + CALLBACK,
      scope: 'openid profile email',
      code_challenge: await client.calculatePKCECodeChallenge(pending.verifier),
      code_challenge_method: 'S256',
      state: pending.state,
      nonce: pending.nonce,
    });
    return { location: location.href, pending };
  }

  /** The login of the user who has come back. */
  async finish(path: string, pending: unknown): Promise<string> {
    const { client, configuration, loginClaim } = await this.provider();
    const [pkceCodeVerifier, expectedState = '-', expectedNonce = '-'] = ['verifier', 'state', 'nonce'].map((name) =>
      textOf(pending, name),
    );
    const claims = await client
      .authorizationCodeGrant(configuration, new URL(path, this.settings.publicUrl), {
        pkceCodeVerifier,
        expectedState,
        expectedNonce,
      })
      .then(async (tokens): Promise<{ sub: string; email_verified?: unknown }> => {
        const told = tokens.claims();
        return told && loginClaim in told
          ? told
          : client.fetchUserInfo(configuration, tokens.access_token, told?.sub ?? '');
      })
      .catch((error: unknown) => failed(401, 'Die Anmeldung wurde nicht bestätigt. Bitte noch einmal.', error));
    const isUnverified = loginClaim === 'email' && claims.email_verified !== true;
    const login = isUnverified ? undefined : attempt(parseLogin, textOf(claims, loginClaim) ?? '');
    return this.userOf(`${configuration.serverMetadata().issuer} ${claims.sub}`, login);
  }

  /** The first sign-in ties a user to the provider's subject, so taking over their name there later gains nothing. */
  private userOf(subject: string, login: string | undefined): Promise<string> {
    return this.db.transaction(async () => {
      const [known] = await this.db.query<{ login: string }>('SELECT login FROM app_user WHERE provider_subject = $1', [
        subject,
      ]);
      if (known) return known.login;
      const tied = await this.db.query(
        'UPDATE app_user SET provider_subject = $1 WHERE login = $2 AND provider_subject IS NULL RETURNING 1',
        [subject, login],
      );
      if (login === undefined || tied.length === 0) {
        const de =
          'Für Ihr Unternehmenskonto ist in Bebu kein Zugang eingerichtet. Bitte wenden Sie sich an den Administrator.';
        throw forbidden({ en: 'No user of Bebu belongs to this account.', de }, 'unknown-account');
      }
      const summary = 'Mit dem Unternehmenskonto verbunden';
      await this.journal.append({
        stream: `user:${login}`,
        actor: login,
        action: 'user.linked',
        summary,
        data: { subject },
      });
      return login;
    });
  }

  private async provider() {
    if (!this.settings.oidc) throw notFound({ en: 'single sign-on here', de: 'Diese Anmeldung' });
    const { issuer, clientId, clientSecret, loginClaim } = this.settings.oidc;
    const client = await import('openid-client');
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked so only to stand out; plain HTTP stays on loopback
    const execute = isLoopback(issuer.hostname) ? [client.allowInsecureRequests] : [];
    this.configuration ??= await client
      .discovery(issuer, clientId, undefined, client.ClientSecretBasic(clientSecret), { execute, timeout: 10 })
      .catch((error: unknown) =>
        failed(502, 'Der Anmeldedienst antwortet nicht. Die Anmeldung mit Passwort geht weiter.', error),
      );
    return { client, configuration: this.configuration, loginClaim };
  }
}
