import type { Request } from 'express';
import { Page } from '../http/answers';
import type { Problem } from '../problem';

const HEADINGS: Record<number, string> = {
  403: 'Keine Berechtigung',
  404: 'Nicht gefunden',
  409: 'Das geht jetzt nicht',
  413: 'Zu groß',
  422: 'Eine Angabe stimmt nicht',
  429: 'Zu viele Versuche',
  500: 'Störung',
  503: 'Störung',
};

/** The page of ours that the user came from. */
function previousPage(request: Request): string | undefined {
  const referrer = URL.parse(request.get('Referer') ?? '');
  // A proxy may have dropped the port.
  return referrer && referrer.hostname === request.hostname ? referrer.href : undefined;
}

/** Says what went wrong, and offers the ways on that can help. */
export function problemPage({ status, phrase }: Problem, request: Request): Page {
  const isForm = request.method === 'POST';
  return new Page('problem', {
    title: HEADINGS[status] ?? 'Das ging nicht',
    isNarrow: true,
    message: phrase.de,
    back: previousPage(request),
    mayRetry: status >= 500 && !isForm,
    mayResend: status >= 500 && isForm,
    mayChangeUser: status === 403,
  });
}
