import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { Response } from 'express';
import { mergeMap, type Observable } from 'rxjs';
import type { Actor } from '../../access/actor';
import { AccessCodes } from '../digital/access-codes';
import type { OrderAnswer, TransmissionAnswer } from './answers';

type Answer = TransmissionAnswer | OrderAnswer | { items: OrderAnswer[] };

function transmissionsIn(answer: Answer): TransmissionAnswer[] {
  if ('items' in answer) return answer.items.flatMap(transmissionsIn);
  if ('transmissions' in answer) return answer.transmissions;
  return 'method' in answer ? [answer] : [];
}

/** Adds its `accessCode` to each digital transmission in an answer, for a caller who may see it. */
@Injectable()
export class WithAccessCodes implements NestInterceptor {
  constructor(private readonly codes: AccessCodes) {}

  intercept(context: ExecutionContext, next: CallHandler<Answer>): Observable<Answer> {
    const by = context.switchToHttp().getResponse<Response>().locals.actor as Actor;
    return next.handle().pipe(
      mergeMap(async (answer) => {
        for (const one of transmissionsIn(answer)) one.accessCode = await this.codes.shownTo(by, one);
        return answer;
      }),
    );
  }
}
