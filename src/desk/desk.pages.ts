import { Get } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { InMenu } from '../access/menu';
import { Editions } from '../change-control/editions/editions';
import type { Workplace } from '../dossier/document';
import { ownBook } from '../orders/guards/desk';
import { newOrderHref } from '../orders/order-link';
import { renderBlankFormPdf } from '../orders/print/blank-form-pdf';
import { Clock } from '../platform/clock';
import { Download, Fragment, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { compareText } from '../values/text';
import { deskHref } from './desk-links';
import { DeskState } from './desk-state';
import { DeskSurroundings } from './desk-surroundings';
import { AtDesk, type Seat } from './seats';

@PageController('desk')
@Allow('dispatcher')
export class DeskPages {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly state: DeskState,
    private readonly surroundings: DeskSurroundings,
  ) {}

  @Get()
  @InMenu({ label: 'Arbeitsplatz', href: '/desk', order: 10, homeOf: 'dispatcher' })
  async choose(@CurrentActor() by: Actor) {
    const ids = by.workplaces.map((key) => ({ subject: 'workplace' as const, key }));
    const known = (await this.editions.of(ids, this.clock.today())).map(({ content }) => content as Workplace);
    if (known[0] && by.workplaces.length === 1) return new Redirect(deskHref(known[0].code));
    const desks = known
      .map((workplace) => ({ ...workplace, href: deskHref(workplace.code) }))
      .sort((a, b) => Number(!a.book) - Number(!b.book) || compareText(a.code, b.code));
    const unknown = by.workplaces.filter((code) => !known.some((workplace) => workplace.code === code));
    return new Page('desk/choose', { title: 'Arbeitsplatz wählen', desks, unknown });
  }

  @Get(':code')
  async desk(@AtDesk() seat: Seat, @CurrentActor() by: Actor) {
    const starters = seat.form.befehle
      .filter(
        ({ number, partOf, side }) => partOf === undefined && side === seat.form.sides[0]?.name && /^\d+$/.test(number),
      )
      .map(({ number, title, situation }) => ({
        number,
        situation,
        key: number.length === 1 ? number : undefined,
        title: title.split(' / ').at(-1),
        href: newOrderHref(seat.code, [{ number, fields: {} }]),
      }));
    return new Page('desk/desk', {
      ...(await this.view(seat, by)),
      title: seat.name,
      scripts: ['desk-keys', 'live'],
      starters,
      book: ownBook(seat),
      hasOtherDesks: by.workplaces.length > 1,
    });
  }

  /** All of the desk that others can change. */
  @Get(':code/state')
  async current(@AtDesk() seat: Seat, @CurrentActor() by: Actor) {
    return new Fragment('desk/state', await this.view(seat, by));
  }

  @Get(':code/blank-form')
  async blankForm(@AtDesk() { form }: Seat) {
    return new Download(await renderBlankFormPdf(form), `Befehlsvordruck-${form.id}.pdf`);
  }

  private async view(seat: Seat, by: Actor) {
    return { ...(await this.state.view(seat)), ...(await this.surroundings.view(seat, by)) };
  }
}
