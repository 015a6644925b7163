import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A migration is its SQL. None runs backward, since that would drop records which must be kept. */
export abstract class ForwardMigration implements MigrationInterface {
  protected abstract readonly sql: string;

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(this.sql);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only run forward. Restore a backup.'));
  }
}
