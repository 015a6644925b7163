import { Injectable } from '@nestjs/common';
import { Database } from '../platform/database';
import type { RunState } from './import-run.entity';
import type { ImportKind } from './kinds/kinds';

export interface LoggedImport {
  id: string;
  kind: ImportKind;
  file: string;
  state: RunState;
  at: Date;
  by: string;
  added: number | null;
  changed: number | null;
  hasQuestions: boolean;
}

const SELECT = `
  SELECT id, kind, file, state, updated_at AS at, coalesce(name, 'Kommandozeile') AS by, source IS NOT NULL AS "hasQuestions",
         (report->>'added')::integer AS added, (report->>'changed')::integer AS changed
  FROM import_run LEFT JOIN app_user ON login = actor`;

/** Which file came in when. */
@Injectable()
export class ImportLog {
  constructor(private readonly db: Database) {}

  /** The latest thirty, and all that have open questions. */
  recent(): Promise<LoggedImport[]> {
    return this.db.query(
      `${SELECT} WHERE source IS NOT NULL OR id IN (SELECT id FROM import_run ORDER BY updated_at DESC LIMIT 30)
       ORDER BY updated_at DESC`,
    );
  }

  latestOfEachKind(): Promise<LoggedImport[]> {
    return this.db.query(
      `SELECT DISTINCT ON (kind) * FROM (${SELECT} WHERE state = 'done') done ORDER BY kind, at DESC`,
    );
  }
}
