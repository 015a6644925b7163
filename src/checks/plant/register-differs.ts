import { linesOfBook } from '../../dossier/geography';
import { Km } from '../../values/km';
import { type Check, lacking } from '../check';
import { whole, withFields, withItem } from '../lookup/entries';
import { stretchesOfBook } from '../lookup/lines';
import { stating } from '../quote';

const LACK = 'das Register des Netzes, das nur der Server führt';

/** Bebu's own. A crossing is as wide as its road, and the register's own names are some metres off its km. */
const SAME_CROSSING_METRES = 5;

const metresOf = ({ post, millimetres }: Km): number => post * 100 + millimetres / 1000;
const distance = (one: string, other: string): number => Math.abs(metresOf(Km.parse(one)) - metresOf(Km.parse(other)));

export const check: Check = {
  name: 'register-differs',
  title: 'Register des Netzes weicht ab',
  severity: 'warning',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen:
    "A level crossing of the reference register lies in a book's area and is missing in the book, or a place's km differs from the register's. It needs the store.",
  inspect: {
    *book(book, { network, records }) {
      if (!records.register) return yield lacking(LACK);
      for (const line of linesOfBook(network, book.content)) {
        const registered = records.register.crossings.get(line);
        const area = stretchesOfBook(network, book, line);
        const listed = book.content.crossings?.filter((crossing) => crossing.line === line);
        const about = [`line:${line}`];
        if (!registered) yield lacking('ein Import der Bahnübergänge dieser Strecke ins Register', about);
        else if (area.length === 0) yield lacking('die Kilometrierung der Betriebsstellen', about);
        for (const { km, name, protection } of registered ?? []) {
          if (!area.some((stretch) => stretch.contains(Km.parse(km)))) continue;
          if (!listed) yield lacking('die Liste der Bahnübergänge im Buch', about);
          if (listed?.some((crossing) => distance(crossing.km, km) <= SAME_CROSSING_METRES) ?? true) continue;
          yield {
            identity: [line, km],
            about: [...about, `crossing:${km}`],
            evidence: [stating(book, ['crossings'], `Kein Bahnübergang bei km ${km}. Register: ${name ?? `km ${km}`}`)],
            values: { line, km },
            mend: () => withItem(whole(book), 'crossings', { line, km, name, protection }),
          };
        }
      }
    },
    *place(place, { network, records }) {
      const { code, km: kms = {} } = place.content;
      for (const [line, own] of Object.entries(kms)) {
        const registered = records.register?.places.get(code)?.filter((row) => row.line === line) ?? [];
        const km = registered[0]?.km;
        // Newer registers give fractions of a metre.
        if (km === undefined || registered.some((row) => distance(row.km, own) < 1)) continue;
        const books = network.naming('book', 'place', code).filter(({ content }) => content.places?.includes(code));
        yield {
          identity: [line],
          about: [`line:${line}`, ...books.map(({ key }) => `book:${key}`)],
          evidence: [stating(place, ['km', line], `Strecke ${line}: km ${own}. Register: km ${km}`)],
          values: { line, km, own, place: network.placeName(code) },
          mend: () => withFields(whole(place), { km: { ...kms, [line]: km } }),
        };
      }
    },
  },
};
