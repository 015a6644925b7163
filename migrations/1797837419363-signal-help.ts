import { ForwardMigration } from '../src/platform/forward-migration';

export class SignalHelp1797837419363 extends ForwardMigration {
  protected readonly sql = `
    CREATE TABLE signal_enquiry (
      id uuid PRIMARY KEY,
      workplace text NOT NULL, signal text NOT NULL, train text,
      answers jsonb NOT NULL, started_at timestamptz NOT NULL
    );
  `;
}
