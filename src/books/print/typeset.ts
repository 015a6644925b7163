import { PORTRAIT } from '../../platform/pdf/pages';
import { paragraphStrips, type ParagraphStyle } from '../../platform/pdf/paragraph';
import { MM, type Pdf } from '../../platform/pdf/pdf';
import { pictureStrip } from '../../platform/pdf/picture';
import type { Strip } from '../../platform/pdf/strips';
import { tableStrips } from '../../platform/pdf/table';
import { INK } from '../../platform/pdf/type';
import type { Contents } from './contents';
import type { Marks } from './margin-bars';
import { type FilePassage, type Passage, passage, type Role, type RowPassage, type TextPassage } from './passages';

const HEADING = { font: 'bold', keepsWithNext: true } as const;

const STYLES: Record<Role, ParagraphStyle> = {
  issuer: { size: 13, font: 'bold' },
  kind: { size: 18, gapAbove: 60 * MM, color: INK.quiet },
  title: { size: 26, font: 'bold', gapAbove: 2 },
  cover: { size: 12, gapAbove: 16 },
  chapter: { ...HEADING, size: 14, gapAbove: 26 },
  heading: { ...HEADING, size: 12, gapAbove: 16 },
  rule: { ...HEADING, size: 10, gapAbove: 12 },
  note: { size: 9, color: INK.quiet, gapAbove: 1, keepsWithNext: true },
  body: { size: 10, gapAbove: 4 },
  item: { size: 10, gapAbove: 2, indent: 2 * MM },
  subitem: { size: 10, gapAbove: 1, indent: 8.5 * MM },
};

/** A picture leaves room for its annex's heading. */
const PICTURE_ROOM = { width: PORTRAIT.width, height: PORTRAIT.height - 30 * MM };

/** Turns passages into strips. */
export class Typesetter {
  private readonly fileNames = new Map<string, string>();

  constructor(
    private readonly pdf: Pdf,
    private readonly contents: Contents,
    private readonly marks: Marks,
    private readonly files: ReadonlyMap<string, Buffer>,
  ) {}

  strips(passages: readonly Passage[]): Strip[] {
    return passages.flatMap((one, index) => {
      if (one.kind === 'text') return this.text(one);
      if (one.kind === 'file') return this.file(one);
      const isInTable = (other?: Passage): other is RowPassage =>
        other?.kind === 'row' && other.columns === one.columns;
      return isInTable(passages[index - 1]) ? [] : this.table(one.columns, passages.filter(isInTable));
    });
  }

  private text(own: TextPassage): Strip[] {
    const { text, marker, role, level, startsPage } = own;
    const spans = this.marks.get(own) ?? [];
    const isMarked = (line: { from: number; to: number }) =>
      spans.some(({ from, to }) => from < line.to && line.from < to);
    const [first, ...rest] = paragraphStrips(this.pdf, { text, marker, style: STYLES[role], isMarked }, PORTRAIT.width);
    if (!first) return [];
    const opening = { ...first, startsPage };
    return [level === undefined ? opening : this.contents.enter(opening, text, level), ...rest];
  }

  private table(columns: readonly string[], rows: readonly RowPassage[]): Strip[] {
    const marked = rows.map((row) => this.marks.has(row));
    const table = {
      head: [columns],
      rows: rows.map(({ cells }) => cells),
      isMarked: (at: number) => marked[at] === true,
    };
    return tableStrips(this.pdf, table, PORTRAIT.width);
  }

  private file(own: FilePassage): Strip[] {
    const bytes = this.files.get(own.sha256);
    const picture = bytes && pictureStrip(this.pdf, bytes, PICTURE_ROOM);
    const strips = picture ? [picture] : this.text(passage('body', this.embed(own, bytes)));
    return strips.map((strip) => ({ ...strip, isMarked: this.marks.has(own) }));
  }

  /** Gives the sentence that says on the page what became of the file. */
  private embed({ name, sha256 }: FilePassage, bytes: Buffer | undefined): string {
    if (!bytes) return `Zu dieser Anlage gehört die Datei „${name}“. Sie ist in Bebu nicht hinterlegt.`;
    let unique = name.replace(/[/\\]/g, '_');
    while ((this.fileNames.get(unique) ?? sha256) !== sha256) unique = `_${unique}`;
    this.fileNames.set(unique, sha256);
    const date = this.pdf.info.CreationDate;
    this.pdf.file(bytes, { name: unique, creationDate: date, modifiedDate: date });
    return `Die Datei „${unique}“ ist diesem PDF als Dateianhang beigefügt. Sie muss gesondert gedruckt werden.`;
  }
}
