import type { CookieOptions, Request } from 'express';
import { valueAt } from '../../values/fault';

export const cookieOptions = ({ secure }: Request): CookieOptions => ({ httpOnly: true, sameSite: 'lax', secure });

/** One text member of a parsed form, query or cookie header. */
export function textOf(fields: unknown, name: string): string | undefined {
  const value = valueAt(fields, [name]);
  return typeof value === 'string' ? value : undefined;
}

export const cookieOf = (request: Request, name: string): string | undefined => textOf(request.cookies, name);
