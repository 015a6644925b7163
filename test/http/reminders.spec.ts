import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import request from 'supertest';
import { startBebu } from '../support/bebu';
import { wilsenroth } from '../support/dossiers';

const inbox = [];
let bebu,
  smtp,
  isAccepting = true;

const decoded = (mail) =>
  decodeURIComponent(
    mail
      .replace(/=\r\n/g, '')
      .replace(/%/g, '%25')
      .replace(/=([0-9A-F]{2})/g, '%$1'),
  );

beforeAll(async () => {
  smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onConnect: (_, done) => done(isAccepting ? null : new Error('Away')),
    onRcptTo: ({ address }, _, done) => done(address.startsWith('gone@') ? new Error('No such mailbox') : null),
    onData: (stream, { envelope }, done) =>
      text(stream).then((mail) => {
        inbox.push({ to: envelope.rcptTo.map(({ address }) => address).join(), mail: decoded(mail) });
        done();
      }),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const env = {
    BEBU_SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`,
    BEBU_MAIL_FROM: 'bebu@example.org',
    BEBU_PUBLIC_URL: 'https://bebu.example.org',
  };
  bebu = await startBebu({
    dossiers: [wilsenroth((data) => (data.la = data.radioCoverage = data.books[0].radioGaps = []))],
    env,
  });
  await bebu.addUser('away', ['planner'], { email: 'gone@example.org' });
  await bebu.addUser('planning', ['planner'], { email: 'planung@example.org' });
  await bebu.addUser('approving', ['approver'], { email: 'freigabe@example.org' });
});
afterAll(async () => {
  await bebu.stop();
  await new Promise((resolve) => smtp.close(resolve));
});

async function mailOn(day) {
  await Promise.all([bebu.goTo(day), bebu.goTo(day)]);
  return inbox.splice(0);
}

it('reminds of an open review once, then weekly, and of a waiting approval when the server is back', async () => {
  expect(await mailOn('2026-03-31')).toEqual([]);
  expect(await mailOn('2026-04-01')).toEqual([
    {
      to: 'planung@example.org',
      mail: expect.stringMatching(/Wilsenroth.*bis 30.04.2026: https:\/\/bebu.example.org\/reviews\/book\/FWTH/s),
    },
  ]);
  expect(await mailOn('2026-04-02')).toEqual([]);
  expect(await mailOn('2026-04-08')).toHaveLength(1);

  const notice = { subject: 'notice', validFrom: '2026-04-20', reason: 'Neu', content: { id: 'BM 1; a, b\\' } };
  const { body } = await bebu.as('planner').post('/changes', notice);
  await bebu.as('planner').post(`/changes/${body.id}/submission`).expect(200);
  isAccepting = false;
  await expect(bebu.goTo('2026-04-09')).rejects.toThrow(/Away/);
  isAccepting = true;
  expect(await mailOn('2026-04-09')).toEqual([
    { to: 'freigabe@example.org', mail: expect.stringContaining(`/changes/${body.id}`) },
  ]);
});

it('serves a calendar at an address that opens nothing else, until a new one is made', async () => {
  const auditor = await bebu.pagesAs('auditor');
  const newSecret = async () => /calendar\/([\w-]+)\/bebu/.exec((await auditor.post('/account/calendar')).text)[1];
  const secret = await newSecret();
  const feed = () => request(bebu.url).get(`/calendar/${secret}/bebu.ics`);
  const calendar = (await feed().expect('Content-Type', /text\/calendar/)).text.replace(/\r\n /g, '');
  expect(calendar.match(/DTSTART.*/g)).toEqual(['DTSTART;VALUE=DATE:20260420', 'DTSTART;VALUE=DATE:20260430']);
  expect(calendar).toContain('BM 1\\; a\\, b\\\\');
  await request(bebu.url).get('/api/v1/books').set('Authorization', `Bearer ${secret}`).expect(401);
  await newSecret();
  await feed().expect(404);
});
