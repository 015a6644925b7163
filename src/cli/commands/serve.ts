import type { Command } from 'commander';
import { Settings } from '../../platform/settings';

export function register(program: Command): void {
  program
    .command('serve')
    .summary('serve the pages and the API')
    .description('Serves on HOST (default 127.0.0.1) and PORT (default 3000). Make the first account with "user add".')
    .action(async () => {
      const { runServer } = await import('../run-server.js');
      await runServer(new Settings(process.env));
    });
}
