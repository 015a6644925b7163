import { Injectable } from '@nestjs/common';
import { type Actor, assertDispatchesAt } from '../access/actor';
import { Desks, formAt } from '../orders/desks';
import { type Desk, deskName } from '../orders/guards/desk';
import { notFound } from '../platform/problem';
import type { Form } from '../rulebook/forms/forms';
import { parseDeskCode } from '../values/codes';
import { attempt } from '../values/phrase';
import { deskHref } from './desk-links';

/** A desk as its pages need it. */
export interface Seat extends Desk {
  code: string;
  name: string;
  href: string;
  form: Form;
}

@Injectable()
export class Seats {
  constructor(private readonly desks: Desks) {}

  /** The desk that an address names, if this user works there. */
  async take(typed: string, by: Actor, places?: readonly string[]): Promise<Seat> {
    const code = attempt(parseDeskCode, typed);
    if (code === undefined) throw notFound({ en: 'such workplace', de: 'Diesen Arbeitsplatz' });
    assertDispatchesAt(by, code);
    const desk = await this.desks.get(code, { places });
    return { ...desk, code, name: deskName(desk.network, code), href: deskHref(code), form: formAt(desk) };
  }
}
