import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import request from 'supertest';
import { COMMAND_LINE } from '../../src/access/actor';
import { createServices, openPlatform } from '../../src/application';
import { Transfer } from '../../src/change-control/transfer';
import { Backups } from '../../src/operation/backup/backups';
import { Verifier } from '../../src/operation/verify/verifier';
import { Database } from '../../src/platform/database';
import { ForwardMigration } from '../../src/platform/forward-migration';
import { Settings } from '../../src/platform/settings';
import { approved, startBebu } from '../support/bebu';
import { emptyDatabase } from '../support/database';
import { wilsenroth } from '../support/dossiers';

let bebu;
const crossingOrder = (train) => ({
  workplace: 'FWTH',
  instructions: [{ number: '8', fields: { from: 'FWTH', to: 'FWBG', crossings: ['23,883'] } }],
  transmission: { train, location: 'Asig N 1', method: 'dictated' },
});
const issue = async (train, at = bebu) =>
  (await at.as('dispatcher').post('/orders', crossingOrder(train)).expect(201)).body;

async function backUp() {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), bebu.get(Backups).write(stream)]))[0];
}

let first;
beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth()] });
  await approved(bebu, {
    subject: 'book',
    baseEdition: 1,
    content: { ...wilsenroth().books[0], title: 'Wilsenroth \\ "neu"' },
  });
  first = await issue('47113');
  await bebu
    .as('dispatcher')
    .post(`/transmissions/${first.transmissions[0].id}/confirmation`, { driver: 'Tf', readBack: true });
  await issue('47115');
});
afterAll(() => bebu.stop());

describe('verify', () => {
  /** What it says after `sql` has been run behind Bebu's back, which is then undone. */
  async function damageAfter(sql, heads = []) {
    let damage;
    const undone = bebu.get(Database).transaction(async () => {
      await bebu.query('SET LOCAL session_replication_role = replica');
      for (const statement of sql) await bebu.query(statement);
      ({ damage } = await bebu.get(Verifier).verify(heads));
      throw new Error('undo');
    });
    await expect(undone).rejects.toThrow('undo');
    return damage.join('\n');
  }
  const desk = `stream = 'workplace:FWTH'`;

  it.each([
    ['SELECT 1', /^$/],
    [
      `UPDATE journal_entry SET actor = 'admin' WHERE ${desk} AND position = 2`,
      /^journal workplace:FWTH entry 2 .* altered$/,
    ],
    [`DELETE FROM journal_entry WHERE ${desk} AND position = 2`, /^journal workplace:FWTH entry 2 is missing$/],
    [`DELETE FROM journal_entry WHERE stream = 'user:admin'`, /user:admin entries 1 to 2 are missing/],
    [
      `UPDATE edition SET content = content || '{"title": "x"}' WHERE key = 'FWTH' AND number = 2`,
      /^edition 2 of book FWTH differs/,
    ],
    [
      `UPDATE edition SET valid_from = '2020-01-01' WHERE subject = 'book' AND number = 2`,
      /^edition 2 of book FWTH differs/,
    ],
    [`DELETE FROM edition WHERE subject = 'la' AND key = '3730/1'`, /^edition 1 of la 3730\/1 is missing/],
    [
      `UPDATE written_order SET instructions = '[]' WHERE number = 1`,
      /^order FWTH-001 .* differs from journal workplace:FWTH entry 1$/,
    ],
    [`DELETE FROM written_order WHERE number = 2`, /^order FWTH-002 .* is missing/],
    [`UPDATE transmission SET driver = 'Anders' WHERE train = '47113'`, /^transmission FWTH-001-47113 .* differs/],
  ])('names what %s has done', async (sql, damage) => {
    expect(await damageAfter([sql])).toMatch(damage);
  });

  it('notices a journal cut short with all its rows only by the heads kept from before', async () => {
    const { heads } = await bebu.get(Verifier).verify();
    const cut = [
      `DELETE FROM transmission WHERE train = '47115'`,
      'DELETE FROM written_order WHERE number = 2',
      `DELETE FROM journal_entry WHERE ${desk} AND position > 3`,
      `UPDATE journal_head SET (position, hash) = (SELECT position, hash FROM journal_entry WHERE ${desk} AND position = 3) WHERE ${desk}`,
    ];
    expect(await damageAfter(cut)).toBe('');
    expect(await damageAfter(cut, heads)).toMatch(/workplace:FWTH entries 4 to 5 are missing: it has been cut short/);
  });
});

describe('a backup', () => {
  it('taken under load restores to the same dossier, the same PDFs and the next code', async () => {
    let isLoaded = true;
    const load = Promise.all(
      [1, 2, 3].map(async (train) => {
        while (isLoaded) await issue(String(train));
      }),
    );
    await issue('4');
    const backup = await backUp();
    isLoaded = false;
    await load;

    const copy = await bebu.restoredFrom(backup);
    try {
      const dossierOf = (store) => store.get(Transfer).inForceOn('2026-03-02');
      expect(await dossierOf(copy)).toEqual(await dossierOf(bebu));
      for (const path of [`/transmissions/${first.transmissions[0].id}/pdf`, '/books/FWTH/pdf']) {
        const [original, restored] = await Promise.all(
          [bebu, copy].map((store) => store.as('auditor').get(path).expect(200)),
        );
        expect(restored.body.equals(original.body)).toBe(true);
      }
      const saved = (await copy.query('SELECT number FROM written_order ORDER BY number')).map(({ number }) => number);
      expect(saved).toEqual(saved.map((_, index) => index + 1));
      expect((await issue('5', copy)).code).toBe(`FWTH-${String(saved.length + 1).padStart(3, '0')}`);

      const admin = await copy.pagesAs('admin');
      const move = (last) =>
        admin.post('/admin/counters', { workplace: 'fwth', channel: 'paper', last, reason: 'Wiederherstellung' });
      await move(1).expect(422);
      await move(500).expect(303);
      expect((await issue('6', copy)).code).toBe('FWTH-501');
      expect(await copy.query(`SELECT actor FROM journal_entry WHERE action = 'counter.advanced'`)).toEqual([
        { actor: 'admin' },
      ]);
      expect((await copy.get(Verifier).verify()).damage).toEqual([]);
      await expect(copy.get(Backups).restore(Readable.from([backup]), COMMAND_LINE)).rejects.toThrow(/not empty/);
    } finally {
      await copy.stop();
    }
  });

  it('restores nothing when it is damaged or too new, and is migrated when it is older', async () => {
    const backup = await backUp();
    const database = await emptyDatabase();
    const platform = await openPlatform(new Settings({ DATABASE_URL: database.url }));
    const store = await createServices(platform);
    const restore = (bytes) => store.get(Backups).restore(Readable.from([bytes]), COMMAND_LINE);
    try {
      const flipped = Buffer.from(backup).fill(7, backup.length - 6, backup.length - 5);
      for (const bytes of [backup.subarray(0, -200), flipped, Buffer.from('format: bebu/1'), gzipSync('3\nabc')]) {
        await expect(restore(bytes)).rejects.toThrow(/not a whole Bebu backup/);
      }
      const newer = gzipSync(
        Buffer.from(gunzipSync(backup).toString('latin1').replace('Platform17', 'Platform27'), 'latin1'),
      );
      await expect(restore(newer)).rejects.toThrow(/later Bebu/);

      class Later9999999999999 extends ForwardMigration {
        sql =
          'ALTER TABLE app_user ADD initial text; UPDATE app_user SET initial = left(login, 1); ALTER TABLE app_user ALTER initial SET NOT NULL';
      }
      const later = new Later9999999999999();
      await platform.database.dataSource.query(later.sql);
      platform.database.dataSource.migrations.push(later);
      await restore(backup);
      expect(await platform.database.query(`SELECT initial FROM app_user WHERE login = 'planner'`)).toEqual([
        { initial: 'p' },
      ]);
      expect((await store.get(Verifier).verify()).damage).toEqual([]);
    } finally {
      await store.close();
      await platform.close();
      await database.drop();
    }
  });
});

it('measures requests by route, for an admin’s token only', async () => {
  await request(bebu.url).get('/metrics').expect(401);
  const token = bebu.as('admin').get('/').get('Authorization');
  const { text, headers } = await request(bebu.url).get('/metrics').set('Authorization', token).expect(200);
  expect(text).toMatch(/_count\{method="POST",route="\/api\/v1\/transmissions\/:id\/confirmation",status="20\d"\} 1/);
  expect(headers['content-security-policy']).toContain("default-src 'self'");
});
