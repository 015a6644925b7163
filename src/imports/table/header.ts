import { TextError } from '../../dossier/files/file-fault';

/** Which columns a kind of table has, and what people call them. */
export interface Layout<F extends string = string> {
  /** Where a table has two of a field's names, the earlier wins. Exports use the first. */
  columns: Readonly<Record<F, readonly [string, ...string[]]>>;
  /** A header has at least one field of each of these groups. */
  required: readonly (readonly NoInfer<F>[])[];
  /** Names that give away a table of another kind, which would otherwise pass for this one. */
  foreign?: readonly string[];
  /** For tables that people lay out themselves, where an unread column may be one under an unknown name. */
  notesUnreadColumns?: true;
}

export interface Header {
  cells: readonly string[];
  indexOf: ReadonlyMap<string, number>;
}

export const unreadColumns = ({ cells, indexOf }: Header): string[] =>
  cells.filter((cell, index) => cell !== '' && ![...indexOf.values()].includes(index));

const UNIT = /[([][^([]*[)\]]$/;
const UMLAUTS: Record<string, string> = { ä: 'a', ö: 'o', ü: 'u' };
const squeeze = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

/** `gültig`, `gueltig`, `gultig`, and `g?ltig` from a file that has lost its umlauts. */
function spellings(name: string): string[] {
  const lower = name.toLowerCase();
  const spelled = (tail: string) => lower.replace(/[äöü]/g, (umlaut) => `${UMLAUTS[umlaut] ?? ''}${tail}`);
  return [lower, spelled(''), spelled('e')].flatMap((one) => [one, one.replaceAll('ß', 'ss')]).map(squeeze);
}

/** Tells a layout's header from titles and data. */
export class HeaderFinder {
  private readonly known = new Map<string, { field: string; rank: number }>();

  constructor(private readonly layout: Layout) {
    for (const [field, names] of Object.entries(layout.columns)) {
      for (const [rank, name] of [...names, field].entries()) {
        for (const spelling of spellings(name)) {
          if (!this.known.has(spelling)) this.known.set(spelling, { field, rank });
        }
      }
    }
  }

  isColumnName(cell: string): boolean {
    return this.lookUp(cell) !== undefined;
  }

  /** The known columns of a row. The row above may hold their first halves: `km` over `von` and `bis`. */
  match(row: readonly string[], above: readonly string[] = []): Header {
    const best = new Map<string, { index: number; rank: number }>();
    let group = '';
    const cells = Array.from({ length: Math.max(row.length, above.length) }, (_, index) => {
      const [cell, top] = [row[index] ?? '', above[index] ?? ''];
      group = top || group;
      const joined = `${cell ? group : top} ${cell}`.trim();
      const name = this.lookUp(joined) ? joined : cell;
      const column = this.lookUp(name);
      if (column && column.rank < (best.get(column.field)?.rank ?? Infinity)) {
        best.set(column.field, { index, rank: column.rank });
      }
      return name.replace(/\s+/g, ' ');
    });
    return { cells, indexOf: new Map([...best].map(([field, { index }]) => [field, index])) };
  }

  /** The usual names of the required columns that it lacks. */
  missing({ indexOf }: Header): string[] {
    return this.layout.required
      .filter((fields) => !fields.some((field) => indexOf.has(field)))
      .map(([field = '']) => this.layout.columns[field]?.[0] ?? field);
  }

  /** Refuses a header under which rows could be misread. */
  vet({ cells, indexOf }: Header, row: number): void {
    const foreign = new Set(this.layout.foreign?.flatMap(spellings));
    const stranger = cells.find((cell) => foreign.has(squeeze(cell)));
    if (stranger !== undefined) {
      const en = `The column "${stranger}" belongs to another kind of table. Check the kind of import.`;
      const de = `Die Spalte „${stranger}“ gehört zu einer anderen Art von Tabelle. Bitte die Art des Imports prüfen.`;
      throw new TextError({ en, de }, row);
    }
    for (const index of indexOf.values()) {
      const name = cells[index] ?? '';
      if (!cells.some((cell, other) => other !== index && squeeze(cell) === squeeze(name))) continue;
      const en = `Two columns are called "${name}". Rename or remove one.`;
      throw new TextError({ en, de: `Zwei Spalten heißen „${name}“. Bitte eine umbenennen oder entfernen.` }, row);
    }
  }

  private lookUp(cell: string): { field: string; rank: number } | undefined {
    if (cell === '' || cell.length > 200) return undefined;
    const column = this.known.get(squeeze(cell));
    return column ?? (UNIT.test(cell) ? this.known.get(squeeze(cell.replace(UNIT, ''))) : undefined);
  }
}
