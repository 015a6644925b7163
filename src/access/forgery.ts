import type { Request, Response } from 'express';
import { sha256 } from '../platform/digest';
import { cookieOf, cookieOptions, textOf } from '../platform/http/cookies';
import { forbidden } from '../platform/problem';
import { newSecret } from './credentials';

const COOKIE = 'bebu_csrf';

/** The token that this browser's forms must repeat. It outlives a session, so a form survives a new sign-in. */
export function csrfTokenFor(request: Request, response: Response): string {
  const known = cookieOf(request, COOKIE);
  if (known) return known;
  const token = newSecret();
  response.cookie(COOKIE, token, cookieOptions(request));
  return token;
}

/** An upload's body is not read yet when this runs, so its form carries the token in the address. */
export function assertNotForged(request: Request): void {
  if (request.method === 'GET' || request.method === 'HEAD') return;
  const expected = cookieOf(request, COOKIE);
  const given =
    request.get('X-CSRF-Token') ?? textOf(request.is('multipart') ? request.query : request.body, '_csrf') ?? '';
  const isFromHere = ['same-origin', 'none', undefined].includes(request.get('Sec-Fetch-Site'));
  if (expected && isFromHere && sha256(given) === sha256(expected)) return;
  const phrase = {
    en: 'The form does not come from this Bebu.',
    de: 'Das Formular ist veraltet oder stammt nicht von Bebu. Bitte zurückgehen und die Seite neu laden.',
  };
  throw forbidden(phrase, 'forged');
}
