import type { Crossing, Signal } from '../dossier/documents/equipment';
import { bookPictures, type LinePicture, linePicture } from '../line-picture/line-picture';
import { laMarks, type Mark, registerMarks } from '../line-picture/marks';
import type { Fields } from '../orders/content/instruction';
import { booksOfDesk, linesOfDesk, ownBook } from '../orders/guards/desk';
import { extentOf, siteOf } from '../orders/guards/restrictions';
import { legOfClaim, waysBetween } from '../orders/guards/sections';
import { signalsOfDesk } from '../orders/guards/signals';
import { newOrderHref } from '../orders/order-link';
import { type Order, sentencesOf } from '../orders/records/order.entity';
import type { Transmission } from '../orders/records/transmission.entity';
import { befehlFor, type Meaning } from '../rulebook/forms/forms';
import { type Direction, Stretch } from '../values/stretch';
import { orderHref } from './desk-links';
import { legsOfDesk } from './order-page/book-picks';
import type { Seat } from './seats';

type Running = Pick<Transmission, 'train' | 'identifier' | 'claims'>;

const pointing = (label: string, direction?: Direction): string =>
  direction === undefined ? label : { a: `${label} ›`, b: `‹ ${label}` }[direction];

function orderMarks({ network, code }: Seat, line: string, standing: readonly Order[]): Mark[] {
  return standing.flatMap((order) =>
    order.instructions.flatMap(({ fields }): Mark[] => {
      const site = siteOf(network, fields);
      if (site?.line !== line) return [];
      const label = pointing(order.code, site.direction);
      const href = orderHref(code, order.id);
      return [{ kind: 'order', stretch: extentOf(site, fields), label, title: sentencesOf(order), href }];
    }),
  );
}

function trainMarks({ network }: Seat, line: string, running: readonly Running[]): Mark[] {
  return running.flatMap(({ train, identifier, claims }) =>
    claims
      .map(legOfClaim)
      .flatMap((leg) => (leg.line === line ? waysBetween(network, leg.from, leg.to) : []))
      .filter((way) => way.line === line)
      .map(({ stretch, direction }): Mark => {
        const title = `Zug ${train} hat Befehl ${identifier} für diesen Abschnitt. Wo er ist, weiß Bebu nicht.`;
        return { kind: 'order', stretch, label: pointing(`Befehl für Zug ${train}`, direction), title };
      }),
  );
}

/** The desk's lines. A click on a crossing, or on one of the desk's own signals, starts its order. */
export function deskPictures(seat: Seat, standing: readonly Order[], running: readonly Running[]): LinePicture[] {
  const { network, form, code } = seat;
  const starting = (meaning: Meaning, fields: Fields) => {
    const number = befehlFor(form, meaning)?.number;
    return number && newOrderHref(code, [{ number, fields }]);
  };
  const own = signalsOfDesk(seat);
  const options = {
    marks: (line: string) => [...orderMarks(seat, line, standing), ...trainMarks(seat, line, running)],
    crossingHref: ({ km, place }: Crossing) => starting('secure-crossings', { crossings: [km], place }),
    signalHref: (signal: Signal) => {
      const { kind, name, place } = signal;
      return own.includes(signal) ? starting('pass-signal', { signal: { kind: kind ?? '', name, place } }) : undefined;
    },
  };
  const book = ownBook(seat);
  if (book) return bookPictures(network, book, options);

  return linesOfDesk(seat).flatMap((line) => {
    const ends = legsOfDesk(seat).flatMap((leg) => (leg.line === line ? (network.kmOf(leg.from, line) ?? []) : []));
    const stretch = Stretch.spanning(ends);
    if (!stretch) return [];
    const marks = [...options.marks(line), ...laMarks(network, line), ...registerMarks(network, line)];
    return [linePicture(network, line, { ...options, stretch, marks, books: booksOfDesk(seat) })];
  });
}
