import { readdirSync } from 'node:fs';
import type { INestApplicationContext } from '@nestjs/common';
import { BEBU_ITSELF, COMMAND_LINE, ROLE_NAMES, ROLES } from '../access/actor';
import { Users } from '../access/users';
import { Transfer } from '../change-control/transfer';
import { openDossier } from '../dossier/files/open-files';
import { Database } from '../platform/database';
import { conflict } from '../platform/problem';
import { shippedPath } from '../shipped/paths';
import { keepReviewed, stageScenes } from './scenes';

async function fill(services: INestApplicationContext): Promise<void> {
  const folder = shippedPath('seeds/demo');
  const dossier = await openDossier(readdirSync(folder).map((name) => `${folder}/${name}`));
  await services.get(Transfer).load(dossier, BEBU_ITSELF);
  const desks = dossier.documents.filter(({ subject }) => subject === 'workplace').map(({ key }) => key);
  const accounts = [
    ...ROLES.map((role) => ({ login: role, name: ROLE_NAMES[role], role })),
    // A handover takes two.
    { login: 'relief', name: 'Spätschicht', role: 'dispatcher' as const },
  ];
  for (const { role, ...account } of accounts) {
    const workplaces = role === 'dispatcher' ? desks : [];
    await services.get(Users).add({ ...account, roles: [role], workplaces }, BEBU_ITSELF);
  }
  await keepReviewed(services);
  await stageScenes(services);
}

/** Fills an empty store with the demo, only catches up on reviews in a demo store, and refuses any other. */
export async function seedDemo(services: INestApplicationContext): Promise<void> {
  const db = services.get(Database);
  await db.transaction(async () => {
    await db.lock('demo');
    const isDemo = (await db.query(`SELECT FROM store_flag WHERE name = 'demo'`)).length > 0;
    // Documents that somebody has loaded into a demo store since are real data too.
    const real = isDemo
      ? await db.query('SELECT FROM edition WHERE published_by = $1 LIMIT 1', [COMMAND_LINE.login])
      : await db.query('SELECT FROM journal_entry LIMIT 1');
    if (real.length > 0) {
      throw conflict('not-a-demo-store', {
        en: 'This store holds real data, and the demo would open it to anyone. Give the demo its own BEBU_DATA_DIR.',
        de: 'Diese Datenbank enthält echte Daten.',
      });
    }
    if (isDemo) return keepReviewed(services);
    await db.query(`INSERT INTO store_flag VALUES ('demo')`);
    await fill(services);
  });
}
