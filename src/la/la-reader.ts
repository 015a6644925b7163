import { Injectable } from '@nestjs/common';
import { Raw } from 'typeorm';
import { asDocument, Edition } from '../change-control/editions/edition.entity';
import { Editions } from '../change-control/editions/editions';
import type { Document } from '../dossier/document';
import type { Network } from '../dossier/network';
import { Database } from '../platform/database';
import { Download } from '../platform/http/answers';
import { invalid } from '../platform/problem';
import type { Day } from '../values/day';
import { chosenLines, networkOfLines } from './chosen-lines';
import { renderLaPdf } from './la-pdf';
import { laWeek } from './la-week';

/** Drawing holds up the instance's other requests, a desk's too, so one PDF is kept to about a second of it. */
const MAX_LINES_PRINTED = 200;

/** Reads the La from the store. */
@Injectable()
export class LaReader {
  constructor(
    private readonly db: Database,
    private readonly editions: Editions,
  ) {}

  /** The one line asked for, which must be known, or all that have ever had an entry. */
  async lines(line: string | undefined, day: Day): Promise<string[]> {
    const rows = await this.db.query<{ line: string }>(
      `SELECT DISTINCT split_part(key, '/', 1) AS line FROM edition WHERE subject = 'la'`,
    );
    return chosenLines(
      this.editions,
      rows.map((row) => row.line),
      line,
      day,
    );
  }

  /** Every edition of the lines' entries, and the network that gives their places' names on that day. */
  async of(lines: readonly string[], day: Day): Promise<{ editions: Document<'la'>[]; network: Network }> {
    const stored = await this.db.repository(Edition).find({
      where: { subject: 'la', key: Raw((key) => `split_part(${key}, '/', 1) = ANY (:lines)`, { lines }) },
      order: { number: 'ASC' },
    });
    const network = await networkOfLines(this.editions, lines, day);
    return { editions: stored.map(asDocument) as Document<'la'>[], network };
  }

  async weeklyPdf(line: string | undefined, day: Day): Promise<Download> {
    const lines = await this.lines(line, day);
    if (lines.length > MAX_LINES_PRINTED) {
      throw invalid(['line'], {
        en: `The La has ${lines.length} lines, and one PDF holds ${MAX_LINES_PRINTED}. Name a line.`,
        de: `Die La hat ${lines.length} Strecken, ein PDF fasst ${MAX_LINES_PRINTED}. Bitte eine Strecke wählen.`,
      });
    }
    const { editions, network } = await this.of(lines, day);
    const week = laWeek(editions, network, day, line);
    return new Download(await renderLaPdf(week), `La ${line === undefined ? '' : `${line} `}ab ${week.first}.pdf`);
  }
}
