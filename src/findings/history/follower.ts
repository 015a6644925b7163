import { Injectable } from '@nestjs/common';
import { type Published, Publisher } from '../../change-control/editions/publisher';
import { Inspector } from '../../change-control/inspector';
import { refOf } from '../../dossier/document';
import { Clock } from '../../platform/clock';
import { DailyJobs } from '../../platform/daily-jobs';
import { Database } from '../../platform/database';
import type { Day } from '../../values/day';
import { Causes, causesAmong } from './causes';
import { type CauseOf, Spells } from './spells';

/** Past this many documents, reading the whole store is quicker than finding their neighbours. */
const MANY = 2000;
const NO_CAUSE: CauseOf = () => undefined;
const EVERYTHING = '*';

interface Run {
  day: Day | null;
  seen: number;
  latest: number;
}

// Besides editions, findings rest on reviews, confirmations, a workplace's dispatchers and the imported register.
const REFS_IN_JOURNAL = `
  WITH news AS (SELECT stream, action, data FROM journal_entry WHERE id > $1 AND id <= $2)
  SELECT substr(stream, length('document:') + 1) AS ref FROM news
  WHERE stream LIKE 'document:%' AND action !~ '^(change|edition|finding)\\.'
  UNION SELECT 'workplace:' || (code #>> '{}') FROM news, jsonb_path_query(data, 'lax $.**.workplaces[*]') code
  WHERE stream LIKE 'user:%'
  UNION SELECT '${EVERYTHING}' FROM news WHERE action = 'import.stored' AND stream !~ '^import:(la|radio-gaps)$'`;

/** Keeps the stored findings in step with approvals, the journal and the calendar. */
@Injectable()
export class Follower {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly inspector: Inspector,
    private readonly spells: Spells,
    private readonly causes: Causes,
    publisher: Publisher,
    jobs: DailyJobs,
  ) {
    publisher.onPublished((published) => this.follow(published));
    jobs.register('findings', () => this.catchUp());
  }

  /** Costs one small query where nothing has happened. Whoever reads the stored findings calls it first. */
  async catchUp(): Promise<void> {
    const today = this.clock.today();
    const first = await this.lastRun();
    if (first.day === today && first.seen === first.latest) return;
    await this.db.transaction(async () => {
      await this.db.lock('findings');
      const { day, seen, latest } = await this.lastRun();
      if (day !== today) {
        await this.refresh([EVERYTHING], today, day ? await this.causes.since(day, today) : NO_CAUSE);
      } else {
        const news = await this.db.query<{ ref: string }>(REFS_IN_JOURNAL, [seen, latest]);
        if (news.length > 0)
          await this.refresh(
            news.map(({ ref }) => ref),
            today,
            NO_CAUSE,
          );
      }
      await this.noteRun(today, latest);
    });
  }

  private async follow(published: readonly Published[]): Promise<void> {
    await this.db.lock('findings');
    const today = this.clock.today();
    const { day, latest } = await this.lastRun();
    const refs = published.map(({ document }) => refOf(document));
    if (!day || refs.length > MANY) {
      const [now, earlier] = [causesAmong(published, today), day ? await this.causes.since(day, today) : NO_CAUSE];
      await this.refresh([EVERYTHING], today, (finding) => earlier(finding) ?? now(finding));
      return this.noteRun(today, latest);
    }
    // A notice is inspected only when it is named, and may have been waiting for a book that comes only now.
    const hasNewBook = published.some(({ document, edition }) => document.subject === 'book' && edition === 1);
    const notices = hasNewBook ? await this.spells.faultyNotices() : [];
    await this.refresh([...refs, ...notices], today, causesAmong(published, today));
  }

  private async refresh(refs: string[], today: Day, causeOf: CauseOf): Promise<void> {
    const isAll = refs.includes(EVERYTHING) || refs.length > MANY;
    for await (const part of isAll
      ? this.inspector.everythingInParts(today)
      : [await this.inspector.around(refs, today)]) {
      await this.spells.reconcile(part, [...part.inspected], causeOf);
    }
  }

  private async lastRun(): Promise<Run> {
    const [run] = await this.db.query<Run>(
      `SELECT day, coalesce(journal_entry, 0) AS seen, latest
       FROM (SELECT coalesce(max(id), 0) AS latest FROM journal_entry) journal LEFT JOIN finding_run ON true`,
    );
    return run ?? { day: null, seen: 0, latest: 0 };
  }

  private async noteRun(day: Day, journalEntry: number): Promise<void> {
    await this.db.query(
      'INSERT INTO finding_run VALUES (true, $1, $2) ON CONFLICT (is_only) DO UPDATE SET day = $1, journal_entry = $2',
      [day, journalEntry],
    );
  }
}
