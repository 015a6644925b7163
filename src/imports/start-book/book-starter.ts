import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { BookAssistant } from '../../books/book-assistant';
import { ChangeStore } from '../../change-control/changes/change-store';
import type { Change } from '../../change-control/changes/change.entity';
import { Drafts } from '../../change-control/changes/drafts';
import { Editions } from '../../change-control/editions/editions';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { invalid } from '../../platform/problem';
import { type Day, laterDay } from '../../values/day';
import { Register } from '../register/register';
import { type Sketch, sketchBook } from './sketch';

export const MOST_PLACES = 60;

export interface BookStart {
  places: string[];
  code: string;
  title?: string;
  validFrom?: Day;
  withWorkplace?: boolean;
}

/** Starts a book from the register: its draft and those of its lines and places, in one bundle. */
@Injectable()
export class BookStarter {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly register: Register,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
    private readonly assistant: BookAssistant,
  ) {}

  async sketch({ places, code, title, validFrom = this.clock.today() }: BookStart): Promise<Sketch> {
    const chosen = await this.register.withCodes('places', places);
    const unknown = places.find((place) => !chosen.some((row) => row.code === place));
    if (unknown !== undefined || places.length === 0 || places.length > MOST_PLACES) {
      const phrase = unknown
        ? {
            en: `The register has no km for ${unknown}.`,
            de: `Für ${unknown} kennt das Register keine Lage an einer Strecke.`,
          }
        : { en: `Choose 1 to ${MOST_PLACES} places.`, de: `Bitte 1 bis ${MOST_PLACES} Betriebsstellen wählen.` };
      throw invalid(['place'], phrase);
    }
    const lines = [...new Set(chosen.map(({ line }) => line))];
    const extract = {
      places: await this.register.onLines('places', lines),
      lines: await this.register.onLines('lines', lines),
      crossings: await this.register.onLines('crossings', lines),
    };
    const ids = [
      ...lines.map((key) => ({ subject: 'line' as const, key })),
      ...extract.places.map(({ code: key }) => ({ subject: 'place' as const, key })),
    ];
    return sketchBook({ code, title, places }, extract, await this.editions.of(ids, validFrom), validFrom);
  }

  /** Returns the book's draft. */
  start(start: BookStart, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const id = { subject: 'book' as const, key: start.code };
      const { validFrom = this.clock.today() } = start;
      await this.db.lock(`start-book:${start.code}`);
      const [draft] = await this.changes.open(id);
      if (draft ?? (await this.editions.nearest(id, validFrom))) {
        throw invalid(['code'], {
          en: `There is a book or a draft with the code ${start.code} already.`,
          de: `Ein Buch ${start.code} gibt es schon${draft ? ` (Änderung ${draft.number})` : ''}. Bitte ein anderes Kürzel wählen.`,
        });
      }
      const { book, others } = await this.sketch(start);
      const reason = `Neues Buch ${start.title ?? start.code} aus dem Register`;
      const proposals = [
        { subject: id.subject, content: book, validFrom, reason },
        ...others.map(({ subject, content }) => ({
          subject,
          content,
          validFrom: laterDay(validFrom, content.validFrom),
          reason,
        })),
      ];
      const [change] = (await this.drafts.draftTogether(proposals, by)) as [Change];
      if (start.withWorkplace) await this.assistant.draftCompanion(change, by);
      return change;
    });
  }
}
