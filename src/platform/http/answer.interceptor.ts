import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  StreamableFile,
} from '@nestjs/common';
import type { Request, Response } from 'express';
import { map, type Observable } from 'rxjs';
import { Views } from '../views/views';
import { Download, Fragment, Page, Redirect } from './answers';
import { cookieOf, cookieOptions } from './cookies';
import { Idempotency } from './idempotency';

const NOTICE_COOKIE = 'bebu_notice';

/** Runs each handler, once for each idempotency key, and turns what it returns into the response. */
@Injectable()
export class AnswerInterceptor implements NestInterceptor {
  constructor(
    private readonly views: Views,
    private readonly idempotency: Idempotency,
  ) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const http = context.switchToHttp();
    const [request, response] = [http.getRequest<Request>(), http.getResponse<Response>()];
    return this.idempotency.handle(request, response, next).pipe(map((answer) => this.send(answer, request, response)));
  }

  private send(answer: unknown, request: Request, response: Response): unknown {
    if (answer instanceof Page) {
      const notice = cookieOf(request, NOTICE_COOKIE);
      if (notice) response.clearCookie(NOTICE_COOKIE);
      response.status(answer.options.status ?? 200).type('html');
      return this.views.page(answer, { ...response.locals, notice });
    }
    if (answer instanceof Fragment) {
      response.status(200).type('html');
      return this.views.partial(answer.partial, answer.values, response.locals);
    }
    if (answer instanceof Redirect) {
      if (answer.notice) response.cookie(NOTICE_COOKIE, answer.notice, { ...cookieOptions(request), maxAge: 30_000 });
      if (request.get('HX-Request')) response.status(200).set('HX-Redirect', answer.location);
      else response.status(303).location(answer.location);
      return '';
    }
    if (answer instanceof Download) {
      response.status(200).attachment(answer.filename.replace(/[/\\]/g, '-'));
      if (/\.(pdf|png|jpe?g)$/i.test(answer.filename)) {
        response.set('Content-Disposition', response.get('Content-Disposition')?.replace('attachment', 'inline'));
      }
      return new StreamableFile(typeof answer.bytes === 'string' ? Buffer.from(answer.bytes) : answer.bytes);
    }
    return answer;
  }
}
