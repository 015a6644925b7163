import { Body, Get, Param, Post, Query } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { linesPage } from '../la/line-pages';
import { linePicture } from '../line-picture/line-picture';
import { bookRadioMarks, laMarks, registerMarks } from '../line-picture/marks';
import { Clock } from '../platform/clock';
import { orShowAgain, Page, Redirect, url } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { readRequest } from '../platform/http/request-fields';
import { Invalid } from '../platform/problem';
import { type Day, formatDay } from '../values/day';
import { RadioRegister } from './radio-register';
import { ClosureQuery, ClosureRequest } from './radio-requests';
import { gapsOf, unregistered } from './register-view';

@PageController('radio')
export class RadioPagesController {
  constructor(
    private readonly clock: Clock,
    private readonly register: RadioRegister,
  ) {}

  @Get()
  @AllowEveryRole()
  list(@Query() query: unknown): Promise<Page> {
    const pages = {
      template: 'radio',
      title: 'Funkversorgungslücken',
      lines: (line: string | undefined, day: Day) => this.register.lines(line, day),
      sections: (lines: string[], day: Day) => this.sections(lines, day),
    };
    return linesPage(pages, query, this.clock.today());
  }

  @Get(':line/closure')
  @Allow('planner')
  form(@Param('line') line: string, @Query() gap: ClosureQuery): Promise<Page> {
    const reason = gap.fromKm
      ? `Funkversorgungslücke km ${gap.fromKm} bis ${gap.toKm ?? ''} besteht nicht mehr`
      : 'Abgleich mit dem Verzeichnis des Funkbetreibers';
    return this.closurePage(line, gap, { closedOn: formatDay(gap.closedOn ?? this.clock.today()), reason });
  }

  @Post(':line/closure')
  @Allow('planner')
  close(@Param('line') line: string, @Body() form: unknown, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    const typed = (...names: string[]) => Object.fromEntries(names.map((name) => [name, textOf(form, name)]));
    return orShowAgain(
      async () => {
        const drafts = await this.register.draftClosure(line, readRequest(ClosureRequest, form), by);
        const notice =
          drafts.length > 1 ? `${drafts.length} Änderungen sind entworfen und gehören zusammen.` : undefined;
        return new Redirect(url`/changes/${drafts[0]?.id ?? ''}`, notice);
      },
      () => this.closurePage(line, readRequest(ClosureQuery, typed('fromKm', 'toKm')), typed('closedOn', 'reason')),
    );
  }

  private async closurePage(line: string, gap: ClosureQuery, form: object): Promise<Page> {
    // A gap that has not begun has no preview for today. Its form still opens, to be given a later day.
    const closure = await this.register.preview(line, gap).catch((error: unknown) => {
      if (error instanceof Invalid && error.members.field === 'closedOn') return { closesGap: true };
      throw error;
    });
    const title = closure.closesGap ? 'Funkversorgungslücke schließen' : 'Überholte Funkversorgungslücken austragen';
    return new Page('radio-closure', { title, line, gap, form, ...closure });
  }

  private async sections(lines: string[], day: Day): Promise<object[]> {
    const network = await this.register.networkOf(lines, day);
    return lines.map((line) => {
      const marks = [
        ...registerMarks(network, line),
        ...laMarks(network, line).filter(({ kind }) => kind === 'radio-gap'),
        ...network.naming('book', 'line', line).flatMap(({ content }) => bookRadioMarks(network, content, line)),
      ];
      const register = network.content('radio-coverage', line);
      return {
        line,
        picture: linePicture(network, line, { marks }),
        hasRegister: register !== undefined,
        isComplete: register?.gaps !== undefined,
        gaps: gapsOf(network, line),
        unregistered: unregistered(network, line),
      };
    });
  }
}
