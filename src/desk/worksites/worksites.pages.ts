import { Body, Get, Param, Post } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { endsName, stretchOf } from '../../dossier/geography';
import { Clock } from '../../platform/clock';
import { orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Choice, readRequest } from '../../platform/http/request-fields';
import { invalid } from '../../platform/problem';
import { directionNames, lineOptions } from '../desk-lines';
import { worksitesHref } from '../desk-links';
import { AtDesk, type Seat } from '../seats';
import { MAX_MESSAGES, permissionsOf } from './admission';
import { Applicant, Ending, NewNotification, NewWorksite } from './requests';
import { worksiteView } from './worksite-views';
import { Worksites } from './worksites';

type Form = Record<string, unknown>;

class Settlement {
  @Choice(['confirmed', 'cancelled']) state!: 'confirmed' | 'cancelled';
}

const TRACK_CLOSED = {
  en: 'Only trains in a track that is not closed are notified.',
  de: 'Benachrichtigt wird nur über Fahrten in einem Gleis, das nicht gesperrt ist.',
};

/** A browser sends one ticked box as a text and several as a list. */
const withLists = (form: Form): Form => ({
  ...form,
  ...Object.fromEntries(
    ['directions', 'wrongLine', 'wrongLineExcluded'].map((name) => [name, [form[name] ?? []].flat()]),
  ),
});

/** Trains are notified from the desk's page as well. */
const whence = (seat: Seat, form: Form): string =>
  textOf(form, 'from') === 'desk' ? seat.href : worksitesHref(seat.code);

@PageController('desk/:code/worksites')
@Allow('dispatcher')
export class WorksitesPages {
  constructor(
    private readonly clock: Clock,
    private readonly worksites: Worksites,
  ) {}

  @Get()
  show(@AtDesk() seat: Seat) {
    return this.page(seat, {});
  }

  @Post()
  open(@AtDesk() seat: Seat, @Body() sent: Form, @CurrentActor() by: Actor) {
    const form = { ...withLists(sent), workplace: seat.code };
    return orShowAgain(
      async () => {
        if (textOf(form, 'action') === 'refuse') {
          await this.worksites.refuse(readRequest(Applicant, form), by);
          return new Redirect(worksitesHref(seat.code), 'Die Ablehnung steht im Fernsprechbuch.');
        }
        const request = readRequest(NewWorksite, form);
        if (textOf(form, 'trackOpen') !== 'true') throw invalid(['trackOpen'], TRACK_CLOSED);
        await this.worksites.open(request, by);
        return new Redirect(worksitesHref(seat.code), 'Bringen Sie jetzt die Merkhinweise und Sperren an.');
      },
      () => this.page(seat, form),
    );
  }

  @Post(':id/notifications')
  notify(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    return this.acting(seat, form, async () => {
      await this.worksites.notify(id, readRequest(NewNotification, form), by);
      return undefined;
    });
  }

  @Post(':id/notifications/:notification')
  settle(
    @AtDesk() seat: Seat,
    @Param('id') id: string,
    @Param('notification') notification: string,
    @Body() form: Form,
    @CurrentActor() by: Actor,
  ) {
    return this.acting(seat, form, async () => {
      const { train, state } = await this.worksites.settle(id, notification, readRequest(Settlement, form).state, by);
      return state === 'confirmed'
        ? `Die Arbeitsstelle hat Zug ${train} bestätigt.`
        : `Die Meldung ist zurückgenommen. Zug ${train} darf nicht zur Arbeitsstelle fahren.`;
    });
  }

  @Post(':id/end')
  end(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    return this.acting(seat, form, async () => {
      await this.worksites.end(id, readRequest(Ending, form), by);
      return 'Das Benachrichtigen ist beendet. Entfernen Sie Merkhinweise und Sperren, die nur dafür galten.';
    });
  }

  private acting(seat: Seat, form: Form, work: () => Promise<string | undefined>) {
    return orShowAgain(
      async () => new Redirect(whence(seat, form), await work()),
      () => this.page(seat, {}),
    );
  }

  private async page(seat: Seat, form: Form): Promise<Page> {
    const { network, code } = seat;
    const sites = (await this.worksites.openAt(code)).map((file) => worksiteView(file, this.clock.now()));
    const lines = lineOptions(seat);
    return new Page('worksites/list', {
      title: `Arbeitsstellen · ${seat.name}`,
      scripts: ['desk-keys', 'live'],
      seat,
      sites,
      form,
      href: worksitesHref(code),
      running: sites.flatMap(({ messages }) => messages).length,
      most: MAX_MESSAGES,
      lines,
      towards: directionNames(seat),
      hasWrongLine: lines.some(({ value }) => network.content('line', value)?.tracks !== 1),
      permitted: permissionsOf(seat).map((permission) => ({
        ...permission,
        ends: permission.between && endsName(network, permission.between),
        stretch: stretchOf(network, permission)?.toString(),
      })),
    });
  }
}
