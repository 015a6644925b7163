import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { AccessCodes } from '../digital/access-codes';
import type { OrderFile } from '../records/order-store';
import type { Given } from '../records/transmission.entity';
import { type OrderAnswer, orderAnswer, type TransmissionAnswer, transmissionAnswer } from './answers';

/** The answers as one caller may see them: only the desk that gives a digital order gets its `accessCode`. */
@Injectable()
export class Answering {
  constructor(private readonly codes: AccessCodes) {}

  async order(file: OrderFile, by: Actor): Promise<Readonly<OrderAnswer>> {
    const answer = orderAnswer(file);
    for (const one of answer.transmissions) await this.addCode(one, by);
    return answer;
  }

  transmission(given: Given, by: Actor): Promise<Readonly<TransmissionAnswer>> {
    return this.addCode(transmissionAnswer(given), by);
  }

  private async addCode(answer: Readonly<TransmissionAnswer>, by: Actor): Promise<Readonly<TransmissionAnswer>> {
    return Object.assign(answer, { accessCode: await this.codes.shownTo(by, answer) });
  }
}
