import type { Command } from 'commander';
import { invalid } from '../../platform/problem';
import { isLoopback, Settings } from '../../platform/settings';

export function register(program: Command): void {
  program
    .command('demo')
    .summary('serve the demo, with one-click accounts')
    .description('Serves two demo books on loopback. Its data stays in BEBU_DATA_DIR (default ./bebu-demo-data).')
    .action(async () => {
      const settings = new Settings(process.env, true);
      if (!isLoopback(settings.host)) {
        const en = 'The demo has accounts without passwords, so it serves on loopback only.';
        throw invalid(['HOST'], { en, de: 'Die Demo läuft nur auf diesem Rechner.' });
      }
      const { runServer } = await import('../run-server.js');
      const { seedDemo } = await import('../../demo/seed-demo.js');
      await runServer(settings, seedDemo);
    });
}
