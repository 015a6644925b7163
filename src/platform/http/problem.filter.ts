import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Phrase, ValueError } from '../../values/phrase';
import { sqlStateOf } from '../database';
import { log } from '../log';
import { databaseUnavailable, Problem } from '../problem';
import { problemPage } from '../views/problem-page';
import { Views } from '../views/views';
import type { Page } from './answers';
import { isApiRequest } from './controllers';

const BY_STATUS: Record<number, [code: string, Phrase]> = {
  400: ['malformed', { en: 'The request cannot be read.', de: 'Die Anfrage ist nicht lesbar.' }],
  404: ['not-found', { en: 'There is no such route.', de: 'Diese Seite gibt es nicht.' }],
  413: [
    'too-large',
    { en: 'The request is larger than the limit.', de: 'Die Eingabe ist zu groß und wurde nicht gespeichert.' },
  ],
  415: ['unsupported-media-type', { en: 'Send UTF-8 as application/json.', de: 'Das Format wird nicht gelesen.' }],
  500: [
    'internal',
    {
      en: 'Bebu failed. The log has the cause.',
      de: 'In Bebu ist ein Fehler aufgetreten. Bleibt er, so findet Ihr Administrator die Ursache im Protokoll.',
    },
  ],
};

/** 25006 is a standby's answer to a write, as long as it has not taken over. */
const LOST_DATABASE = /^(08...|25006|57P0[123]|53300|ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT)$/;
const LOST_CONNECTION =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|already released|not currently accepting/i;

function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  if (LOST_DATABASE.test(String(sqlStateOf(error))) || LOST_CONNECTION.test(String(error))) return 503;
  const { status } = error as { status?: unknown };
  return typeof status === 'number' ? status : 500;
}

function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof ValueError) return new Problem(422, 'invalid', error.phrase);
  const status = statusOf(error);
  if (status >= 500) log.error({ err: error }, 'A request failed');
  if (status === 503) return databaseUnavailable();
  const [code, phrase] = BY_STATUS[status] ?? ['refused', { en: String(STATUS_CODES[status]), de: 'Das geht nicht.' }];
  return new Problem(
    status,
    code,
    status === 400 ? { ...phrase, en: `${phrase.en} ${(error as Error).message}` } : phrase,
  );
}

/** A refusal that brings its own page, as a missing sign-in does. */
export class ProblemWithPage extends Problem {
  constructor(
    { status, code, phrase }: Problem,
    readonly page: Page,
  ) {
    super(status, code, phrase);
  }
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly views: Views) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const problem = asProblem(error);
    const { status, code, phrase, members } = problem;
    if (status === 503 && !response.headersSent) response.set('Retry-After', '1');
    if (response.headersSent) {
      response.destroy();
    } else if (isApiRequest(request)) {
      if (status === 401) response.set('WWW-Authenticate', 'Bearer');
      const body = { type: 'about:blank', title: STATUS_CODES[status], status, code, detail: phrase.en, ...members };
      response.status(status).type('application/problem+json').send(JSON.stringify(body));
    } else if (request.get('HX-Request')) {
      response.status(status).type('text').send(phrase.de);
    } else {
      const page = problem instanceof ProblemWithPage ? problem.page : problemPage(problem, request);
      response.status(status).type('html').send(this.views.page(page, response.locals));
    }
  }
}
