import { ForwardMigration } from '../src/platform/forward-migration';

export class OrderStatistics1797846600000 extends ForwardMigration {
  protected readonly sql = `
    -- No query chooses rows by these as a whole, so ANALYZE need not sort them.
    ALTER TABLE written_order ALTER wording SET STATISTICS 0, ALTER instructions SET STATISTICS 0,
      ALTER verdict SET STATISTICS 0;
    ALTER TABLE transmission ALTER verdict SET STATISTICS 0;
    ALTER TABLE journal_entry ALTER data SET STATISTICS 0, ALTER summary SET STATISTICS 0, ALTER hash SET STATISTICS 0;
  `;
}
