import { Injectable } from '@nestjs/common';
import { Editions } from '../change-control/editions/editions';
import { firstDayOf } from '../dossier/document';
import { LA_KINDS } from '../dossier/documents/vocabulary';
import { Clock } from '../platform/clock';
import { csvFile, csvRows } from '../platform/csv';
import { Database } from '../platform/database';
import { type Day, formatDay, type Period } from '../values/day';
import { compareText } from '../values/text';
import { LA, RADIO_GAPS } from './kinds/bulletin-tables';
import type { ImportKind, RegisterKind } from './kinds/kinds';
import { cellsOf, headerOf } from './register/cell-text';
import { Register } from './register/register';

const day = (value: Day | undefined) => value && formatDay(value);

const LA_FIELDS = [
  'line',
  'direction',
  'number',
  'placeNames',
  'codes',
  'fromKm',
  'toKm',
  'length',
  'kind',
  'speed',
  'peculiarity',
  'appliesTo',
  'validFrom',
  'validTo',
  'note',
];
const GAP_FIELDS = ['line', 'fromKm', 'toKm', 'validFrom', 'validTo', 'note'];

/** Each kind of table as CSV that imports again unchanged. */
@Injectable()
export class Exports {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly register: Register,
  ) {}

  csv(kind: ImportKind): Promise<Buffer> {
    return this.db.snapshot(() =>
      kind === 'la' ? this.la() : kind === 'radio-gaps' ? this.gaps() : this.entries(kind),
    );
  }

  private async entries(kind: RegisterKind): Promise<Buffer> {
    const parts = [csvFile(headerOf(kind), [])];
    for await (const page of this.register.pages(kind)) {
      parts.push(Buffer.from(csvRows(page.map((entry) => cellsOf(kind, entry)))));
    }
    return Buffer.concat(parts);
  }

  private async la(): Promise<Buffer> {
    const today = this.clock.today();
    const names = new Map((await this.editions.all(today, 'place')).map(({ key, content }) => [key, content.name]));
    const entries = (await this.editions.all(today, 'la')).filter(({ content }) => this.hasNotEnded(content));
    const rows = entries
      .sort((a, b) => compareText(a.key, b.key))
      .map((document) => {
        const entry = document.content;
        const codes = [entry.between ?? entry.place ?? []].flat();
        return [
          ...[entry.line, entry.direction, entry.number, codes.map((code) => names.get(code) ?? code).join(' - ')],
          ...[codes.join(' - '), entry.fromKm, entry.toKm, entry.length, LA_KINDS[entry.kind], entry.speed],
          ...[entry.peculiarity, entry.appliesTo, day(firstDayOf(document)), day(entry.validTo), entry.note],
        ];
      });
    return csvFile(
      LA_FIELDS.map((field) => (field === 'speed' ? 'Geschwindigkeit' : (LA.columns[field]?.[0] ?? field))),
      rows,
    );
  }

  private async gaps(): Promise<Buffer> {
    const lists = (await this.editions.all(this.clock.today(), 'radio-coverage')).map(({ content }) => content);
    const rows = lists
      .filter((list) => this.hasNotEnded(list))
      .sort((a, b) => compareText(a.line, b.line))
      .flatMap(({ line, gaps = [] }) =>
        gaps.map((gap) => [line, gap.fromKm, gap.toKm, day(gap.validFrom), day(gap.validTo), gap.note]),
      );
    return csvFile(
      GAP_FIELDS.map((field) => RADIO_GAPS.columns[field]?.[0] ?? field),
      rows,
    );
  }

  private hasNotEnded({ validTo }: Period): boolean {
    return validTo === undefined || validTo > this.clock.today();
  }
}
