import { ForwardMigration } from '../src/platform/forward-migration';

export class Reminders1797838400000 extends ForwardMigration {
  protected readonly sql = `
    -- Each user's latest reminder.
    CREATE TABLE reminder (
      login text PRIMARY KEY REFERENCES app_user, day date NOT NULL, digest text NOT NULL,
      address text NOT NULL, subject text NOT NULL, text text NOT NULL, sent_at timestamptz
    );
  `;
}
