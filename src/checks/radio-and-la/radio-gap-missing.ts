import { type Document, documentOf } from '../../dossier/document';
import { linesOfBook, stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import type { Direction, Stretch } from '../../values/stretch';
import { type Check, lacking } from '../check';
import { whole, withItem } from '../lookup/entries';
import { laAlong, registerOf, stretchesOfBook } from '../lookup/lines';
import { sectionsOf } from '../lookup/sections';
import { quoting, stating } from '../quote';

const NO_REGISTER = 'das Verzeichnis der Funkversorgungslücken der Strecke';
const NO_KM = 'die Kilometrierung einer Funkversorgungslücke';

/** The book's sections and places that a gap touches. */
function tokensAt(network: Network, book: Document<'book'>, line: string, stretch: Stretch): string[] {
  const sections = sectionsOf(network, book.key).filter((own) => own.line === line && own.stretch?.touches(stretch));
  const places = (book.content.places ?? []).filter((place) => stretchOf(network, { line, place })?.touches(stretch));
  return [`line:${line}`, ...sections.flatMap(({ tokens }) => tokens), ...places.map((place) => `place:${place}`)];
}

/** Whoever stores it gives it the line's next number. */
function newGapEntry(line: string, direction: Direction, { from, to }: Stretch): Document {
  const [fromKm, toKm] = (direction === 'a' ? [from, to] : [to, from]).map(String);
  return documentOf('la', { number: 0, line, direction, fromKm, toKm, kind: 'radio-gap' });
}

export const check: Check = {
  name: 'radio-gap-missing',
  title: 'Funkversorgungslücke ist nicht bekanntgegeben',
  severity: 'error',
  basis: 'Ril 408.1581 21; Ril 406.1202',
  foundWhen: 'The register has a gap that the book of that stretch, or the La in one direction, does not touch.',
  inspect: {
    *book(book, { network }) {
      for (const line of linesOfBook(network, book.content)) {
        const register = registerOf(network, line);
        const own = stretchesOfBook(network, book, line);
        if (!register || own.length === 0) {
          yield lacking(register ? 'die Kilometrierung der Betriebsstellen' : NO_REGISTER, [`line:${line}`]);
          continue;
        }
        const listed = (book.content.radioGaps ?? [])
          .filter((gap) => gap.line === line)
          .map((gap) => stretchOf(network, gap));
        for (const { entry, stretch, isOpen } of new Set(own.flatMap((part) => register.index.touching(part)))) {
          if (!isOpen || listed.some((gap) => gap?.touches(stretch))) continue;
          const about = tokensAt(network, book, line, stretch);
          const gap = { line, fromKm: String(stretch.from), toKm: String(stretch.to) };
          yield listed.includes(undefined)
            ? lacking(NO_KM, about)
            : {
                identity: [line, String(stretch)],
                about,
                evidence: [stating(book, ['radioGaps'], `Keine Lücke berührt ${String(stretch)}.`), quoting(entry)],
                values: { line, stretch: String(stretch) },
                mend: () => withItem(whole(book), 'radioGaps', gap),
              };
        }
      }
    },

    *'radio-coverage'(document, { network }) {
      const line = document.key;
      const register = registerOf(network, line);
      if (!register) return yield lacking(NO_REGISTER);
      for (const direction of ['a', 'b'] as const) {
        const isGap = ({ content }: Document<'la'>) => content.kind === 'radio-gap' && content.direction === direction;
        const isUnclear = network.naming('la', 'line', line).some((it) => isGap(it) && !stretchOf(network, it.content));
        for (const { entry, stretch, isOpen } of register.gaps) {
          if (
            !isOpen ||
            laAlong(network, line)
              .touching(stretch)
              .some((listed) => isGap(listed.entry))
          )
            continue;
          const absence = `Kein La-Eintrag der Richtung ${direction} berührt ${String(stretch)}.`;
          yield isUnclear
            ? lacking(NO_KM)
            : {
                identity: [String(stretch), direction],
                about: [],
                stretch,
                evidence: [quoting(entry), stating(network.get('line', line) ?? document, [], absence)],
                values: { line, stretch: String(stretch), direction },
                mend: () => newGapEntry(line, direction, stretch),
              };
        }
      }
    },
  },
};
