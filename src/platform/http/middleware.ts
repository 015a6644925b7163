import type { NestExpressApplication } from '@nestjs/platform-express';
import cookieParser from 'cookie-parser';
import type { RequestHandler } from 'express';
import helmet from 'helmet';
import type { Path } from '../../values/fault';
import { DatabaseWatch } from '../database-watch';
import { invalid, Problem } from '../problem';
import { Settings } from '../settings';
import { serveAssets } from '../views/assets';
import { isApiRequest } from './controllers';
import { Observer } from './observer';

const BODY_LIMIT = '5mb';
const MAX_FORM_FIELDS = 20_000;
const MAX_NESTING = 16;

function refuseUnstorable(value: unknown, path: Path): void {
  if (path.length > MAX_NESTING) {
    throw invalid(path, { en: `Nested deeper than the limit of ${MAX_NESTING}.`, de: 'Zu tief verschachtelt.' });
  }
  if (typeof value === 'string' && (value.includes('\0') || !value.isWellFormed())) {
    throw invalid(path, { en: 'The text holds an unprintable character.', de: 'Der Text enthält ein Steuerzeichen.' });
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    const step = Array.isArray(value) ? Number(key) : key;
    if (key === '__proto__' || key === 'constructor') {
      throw invalid([...path, key], { en: 'Unknown field.', de: 'Diese Angabe ist unbekannt.' });
    }
    refuseUnstorable(inner, [...path, step]);
  }
}

const guardInput: RequestHandler = (request, response, next) => {
  response.set('Cache-Control', 'no-store');
  if (request.url.includes('%00')) {
    throw new Problem(400, 'malformed', { en: 'The address holds a NUL.', de: 'Die Adresse ist nicht lesbar.' });
  }
  if (isApiRequest(request) && request.is('json') === false && request.get('Content-Length') !== '0') {
    const phrase = { en: 'Send the body as application/json.', de: 'Erwartet wird JSON.' };
    throw new Problem(415, 'unsupported-media-type', phrase);
  }
  refuseUnstorable((request.body ??= {}), []);
  next();
};

export function useMiddleware(app: NestExpressApplication): void {
  const self = ["'self'"];
  app.set('trust proxy', app.get(Settings).proxies).set('etag', false);
  app.use(
    helmet({
      contentSecurityPolicy: {
        useDefaults: false,
        directives: {
          defaultSrc: self,
          baseUri: ["'none'"],
          formAction: self,
          frameAncestors: ["'none'"],
        },
      },
      referrerPolicy: { policy: 'same-origin' },
      strictTransportSecurity: { includeSubDomains: false },
    }),
  );
  app.use('/assets', serveAssets());
  app.use(app.get(Observer).middleware, app.get(DatabaseWatch).middleware);
  app.use(cookieParser());
  app.useBodyParser('json', { limit: BODY_LIMIT });
  app.useBodyParser('urlencoded', { limit: BODY_LIMIT, extended: false, parameterLimit: MAX_FORM_FIELDS });
  app.use(guardInput);
}
