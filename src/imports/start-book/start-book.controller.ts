import { Body, Get, Post, Query } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { CROSSING_PROTECTION, labelOf } from '../../dossier/documents/vocabulary';
import { bookPictures, IN_A_COLUMN } from '../../line-picture/line-picture';
import { Clock } from '../../platform/clock';
import { Fragment, orShowAgain, Page, Redirect, url } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Field, readRequest } from '../../platform/http/request-fields';
import { parseDeskCode, parsePlaceCode } from '../../values/codes';
import { type Day, formatDay, parseDay } from '../../values/day';
import { attempt } from '../../values/phrase';
import { parseFlag, parseText } from '../../values/text';
import { Register } from '../register/register';
import { BookStarter, MOST_PLACES } from './book-starter';

class StartForm {
  @Field(parseDeskCode) code!: string;
  @Field(parseText, { optional: true }) title?: string;
  @Field(parseDay, { optional: true }) validFrom?: Day;
  @Field(parseFlag, { optional: true }) withWorkplace?: boolean;
}

/** The chosen places travel in the address, as `places=MBAI,MKMR`. */
const chosenIn = (input: unknown): string[] =>
  [...new Set((textOf(input, 'places') ?? '').split(',').flatMap((code) => attempt(parsePlaceCode, code) ?? []))].slice(
    0,
    MOST_PLACES,
  );

const withPlaces = (codes: readonly string[]): string => url`/imports/start-book?places=${codes.join()}`;

@PageController('imports/start-book')
@Allow('planner')
export class StartBookController {
  constructor(
    private readonly clock: Clock,
    private readonly register: Register,
    private readonly starter: BookStarter,
  ) {}

  @Get()
  async form(@Query() input: unknown): Promise<Page> {
    const rows = await this.register.withCodes('places', chosenIn(input));
    const known = chosenIn(input).flatMap((code) => rows.find((row) => row.code === code) ?? []);
    const codes = known.map(({ code }) => code);
    const [first, ...others] = known.map(({ name }) => name);
    const title = others.length > 0 ? `${first ?? ''} mit ${new Intl.ListFormat('de').format(others)}` : first;
    return new Page('imports/start-book', {
      title: 'Buch aus dem Register beginnen',
      isRegisterEmpty: !(await this.register.holdings()).some(({ kind }) => kind === 'places'),
      places: codes.join(),
      chosen: known.map((place) => ({ ...place, without: withPlaces(codes.filter((code) => code !== place.code)) })),
      ...(await this.matchesOf(input)),
      preview: codes.length > 0 && (await this.preview(codes)),
      form: {
        withWorkplace: textOf(input, 'code') === undefined || textOf(input, 'withWorkplace') === 'true',
        code: textOf(input, 'code') ?? codes[0],
        title: textOf(input, 'title') ?? title,
        validFrom: textOf(input, 'validFrom') ?? formatDay(this.clock.today()),
      },
    });
  }

  @Get('matches')
  async matches(@Query() input: unknown): Promise<Fragment> {
    return new Fragment('imports/matches', await this.matchesOf(input));
  }

  @Post()
  start(@Body() form: unknown, @CurrentActor() actor: Actor): Promise<Page | Redirect> {
    return orShowAgain(
      async () => {
        const { code, title, validFrom, withWorkplace } = readRequest(StartForm, form);
        const { id } = await this.starter.start(
          { code, title, validFrom, withWorkplace, places: chosenIn(form) },
          actor,
        );
        const notice =
          'Der Entwurf ist angelegt. Stellwerk, Streckenblock, Signale und Regeln kennt das Register nicht: Ergänzen Sie sie mit „Bearbeiten“.';
        return new Redirect(url`/changes/${id}`, notice);
      },
      () => this.form(form),
    );
  }

  private async matchesOf(input: unknown) {
    const [q, chosen] = [textOf(input, 'q') ?? '', chosenIn(input)];
    const found = (await this.register.suggestPlaces(q, { withKm: true })).filter(
      ({ value }) => !chosen.includes(value),
    );
    return { q, matches: found.map((match) => ({ ...match, href: withPlaces([...chosen, match.value]) })) };
  }

  private async preview(places: string[]) {
    const { book, lines, network } = await this.starter.sketch({ places, code: places[0] ?? '' });
    const pictures = bookPictures(network, book, { width: IN_A_COLUMN });
    return {
      lines: lines.map((line) => ({
        ...line,
        picture: pictures.find((picture) => picture.line === line.number),
        places: line.places.map((place) => ({ ...place, isOwn: book.places?.includes(place.code) })),
        crossings: (book.crossings ?? [])
          .filter((crossing) => crossing.line === line.number)
          .map(({ km, protection }) => ({
            km,
            protection: labelOf(CROSSING_PROTECTION, protection ?? 'nicht angegeben'),
          })),
      })),
    };
  }
}
