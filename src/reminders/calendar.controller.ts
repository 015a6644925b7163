import { Get, Param } from '@nestjs/common';
import ical from 'ical-generator';
import { Credentials } from '../access/credentials';
import { Clock } from '../platform/clock';
import { sha256 } from '../platform/digest';
import { Download } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { Public } from '../platform/http/open-route';
import { notFound } from '../platform/problem';
import { Agenda, concerns } from './agenda';

/** A calendar program cannot sign in, so the address holds a secret that opens this feed and nothing else. */
@PageController('calendar')
export class CalendarController {
  constructor(
    private readonly clock: Clock,
    private readonly credentials: Credentials,
    private readonly agenda: Agenda,
  ) {}

  @Get(':secret/bebu.ics')
  @Public()
  async feed(@Param('secret') secret: string): Promise<Download> {
    const user = await this.credentials.holderOf('feed', secret);
    if (!user) throw notFound({ en: 'such calendar', de: 'Diesen Kalender' });
    const duties = await this.agenda.duties(this.clock.today());
    const events = duties
      .filter((duty) => user.roles.includes('auditor') || concerns(user.roles, duty))
      .map(({ id, title, due, url, isOverdue }) => ({
        id: `${sha256(id).slice(0, 32)}@bebu`,
        start: new Date(`${due}T00:00:00Z`),
        allDay: true,
        url,
        summary: isOverdue ? `${title} (überfällig)` : title,
        stamp: this.clock.now(),
      }));
    const calendar = ical({ name: 'Bebu', prodId: { company: 'Bebu', product: 'Bebu', language: 'DE' }, events });
    return new Download(calendar.toString(), 'bebu.ics');
  }
}
