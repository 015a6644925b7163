import { ForwardMigration } from '../src/platform/forward-migration';

export class Books1797830200000 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE confirmation (
      instruction text, edition integer, login text REFERENCES app_user, at timestamptz NOT NULL,
      PRIMARY KEY (instruction, edition, login)
    );
    CREATE TRIGGER kept BEFORE UPDATE OR DELETE OR TRUNCATE ON confirmation EXECUTE FUNCTION refuse_change();

    CREATE TABLE passage (
      subject text, key text, number integer, anchor text,
      document text NOT NULL, heading text NOT NULL, text text NOT NULL,
      words tsvector NOT NULL GENERATED ALWAYS AS (
        setweight(to_tsvector('german', heading), 'A') || to_tsvector('german', translate(text, '<>', '  '))
      ) STORED,
      PRIMARY KEY (subject, key, number, anchor)
    );
  `;
}
