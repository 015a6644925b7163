import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { type Change, draftDocument } from '../change-control/changes/change.entity';
import { Drafts, type Proposal } from '../change-control/changes/drafts';
import { titleOf } from '../dossier/document';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { GapPlanner } from './bulletins/gap-planner';
import { LaPlanner, type LaSource } from './bulletins/la-planner';
import type { Answers } from './bulletins/locate-la';
import { ImportRun } from './import-run.entity';
import { KIND_NAMES } from './kinds/kinds';
import type { Parsed } from './reading/parse-file';
import { RegisterWriter } from './register/register-writer';
import { type Effect, MOST_REJECTIONS, type Report } from './report';
import type { Progress } from './table/read-table';

export interface ImportOptions {
  /** The file's name, without its folder. */
  file: string;
  by: Actor;
  dryRun?: boolean;
  /** Store the sound rows even if others are rejected. */
  skipRejected?: boolean;
  /** Remove the register's entries that the file does not list. */
  prune?: boolean;
  answers?: Answers;
  /** An upload's run. Without it, one is recorded when the import is stored. */
  id?: string;
  progress?: Progress;
}

export interface Outcome {
  id: string;
  report: Report;
  /** The records as read. For the register, only where the parser was asked for them. */
  items: object[];
}

interface Step {
  effect: Effect;
  items?: readonly { row: number; value: object }[];
  proposals?: Proposal[];
  source?: LaSource;
  held?: string[];
}

export const reasonOf = (file: string): string => `Import aus ${file}`;

export const listed = (draft: Change) => ({ id: draft.id, number: draft.number, title: titleOf(draftDocument(draft)) });

/** Takes a parsed table into the store, all or nothing. A preview is the same work without the writing. */
@Injectable()
export class Importer {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly writer: RegisterWriter,
    private readonly la: LaPlanner,
    private readonly gaps: GapPlanner,
    private readonly drafts: Drafts,
  ) {}

  run(parsed: Parsed, options: ImportOptions): Promise<Outcome> {
    const { kind, rows, duplicates, rejected, rejectedCount } = parsed;
    const { file, by, id = randomUUID() } = options;
    const isStored = !options.dryRun && (rejectedCount === 0 || options.skipRejected === true);
    // A rejected row may be just the entry that seems absent.
    const isPruned = isStored && options.prune === true && rejectedCount === 0 && 'batches' in parsed;
    return this.db.transaction(async () => {
      if (isStored) await this.db.lock(`import:${kind}`);
      const step = await this.compare(parsed, { ...options, prune: isPruned }, isStored ? id : undefined);
      const { effect, proposals = [], source, held = [] } = step;
      const notes = [...parsed.notes, ...effect.notes];
      const report: Report = { rows, ...effect, duplicates, rejected, rejectedCount, notes, isStored, isPruned };
      if (isStored) {
        report.drafts = (await this.drafts.draftTogether(proposals, by)).map(listed);
        await this.record({
          id,
          kind,
          file,
          actor: by.login,
          report,
          held,
          source: effect.questions?.length ? source : null,
        });
      }
      return { id, report, items: (step.items ?? []).map(({ row, value }) => ({ row, ...value })) };
    });
  }

  private async compare(parsed: Parsed, options: ImportOptions, importId: string | undefined): Promise<Step> {
    const reason = reasonOf(options.file);
    if (parsed.kind === 'radio-gaps') return { ...(await this.gaps.plan(parsed, reason)), items: parsed.items };
    if (parsed.kind !== 'la') {
      return { effect: await this.writer.merge(parsed, { ...options, importId }), items: parsed.items };
    }
    const source = { items: parsed.items, fields: parsed.fields, answers: options.answers ?? {} };
    const earlier = await this.db.query<{ digest: string }>('SELECT unnest(held) AS digest FROM import_run');
    const plan = await this.la.plan(source, { reason, heldBefore: new Set(earlier.map(({ digest }) => digest)) });
    return { ...plan, items: plan.located, source };
  }

  private async record(
    run: Pick<ImportRun, 'id' | 'kind' | 'file' | 'actor' | 'held' | 'source'> & { report: Report },
  ) {
    const { id, kind, file, actor, report } = run;
    const { rows, added, changed, rejectedCount: skipped, isPruned, absent } = report;
    const kept = { ...report, rejected: report.rejected.slice(0, MOST_REJECTIONS) };
    const values = {
      ...run,
      report: kept,
      state: 'done' as const,
      progress: 1,
      failure: null,
      updatedAt: this.clock.now(),
    };
    await this.db.repository(ImportRun).upsert(values, ['id']);
    await this.journal.append({
      stream: `import:${kind}`,
      actor,
      action: 'import.stored',
      summary: `${KIND_NAMES[kind]} aus ${file} importiert: ${added} neu, ${changed} geändert`,
      data: { import: id, file, rows, added, changed, skipped, removed: isPruned ? (absent ?? 0) : 0 },
    });
  }
}
