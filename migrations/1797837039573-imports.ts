import { ForwardMigration } from '../src/platform/forward-migration';

export class Imports1797837039573 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE import_run (
      id uuid PRIMARY KEY, kind text NOT NULL, file text NOT NULL, actor text NOT NULL,
      state text NOT NULL CHECK (state IN ('reading', 'previewed', 'storing', 'done', 'failed')),
      progress real NOT NULL, updated_at timestamptz NOT NULL, leased_until timestamptz,
      choices json, report json, failure text, source json, held text[] NOT NULL
    );
    CREATE INDEX ON import_run (updated_at);

    -- An uploaded file between its preview and its import.
    CREATE TABLE import_chunk (
      import_id uuid REFERENCES import_run ON DELETE CASCADE, position integer, bytes bytea NOT NULL,
      PRIMARY KEY (import_id, position)
    );

    -- import_id is no foreign key: checking one for each row would cost as much as the import.
    CREATE TABLE register_entry (
      kind text COLLATE "C", key text COLLATE "C", search text COLLATE "C", data jsonb NOT NULL,
      line text COLLATE "C" GENERATED ALWAYS AS (coalesce(data->>'line', data->>'number')) STORED,
      import_id uuid NOT NULL,
      PRIMARY KEY (kind, key)
    );
    CREATE INDEX ON register_entry (line, kind) WHERE line IS NOT NULL;
  `;
}
