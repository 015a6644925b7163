import { approved, startBebu } from '../support/bebu';
import { badAibling, wilsenroth } from '../support/dossiers';
import { Editions } from '../../src/change-control/editions/editions';

let bebu;
beforeEach(async () => (bebu = await startBebu({ dossiers: [wilsenroth(), badAibling()] })));
afterEach(() => bebu.stop());

const book = (change = undefined, network = wilsenroth) => network((data) => change?.(data.books[0])).books[0];
const bookChange = (change, more = {}) => ({
  subject: 'book',
  key: 'FWTH',
  baseEdition: 1,
  content: book(change),
  ...more,
});
const retitled = (title, more = {}) => bookChange((content) => (content.title = title), more);
const bookOn = (day) => bebu.get(Editions).inForce({ subject: 'book', key: 'FWTH' }, day);
const draft = (change, login = 'planner') =>
  bebu.as(login).post('/changes', { validFrom: '2026-03-02', reason: 'Berichtigung', ...change });
const act = (login, id, action, body = {}) => bebu.as(login).post(`/changes/${id}/${action}`, body);

async function submitted(change, login = 'planner') {
  const { body } = await draft(change, login).expect(201);
  await act(login, body.id, 'submission').expect(200);
  return body.id;
}

it('makes a dated edition, and leaves the day before as it was', async () => {
  const { body } = await approved(bebu, retitled('Neu', { validFrom: '2026-03-10' }));
  expect(body).toMatchObject({ state: 'approved', edition: 2 });
  expect(await bookOn('2026-03-09')).toMatchObject({ edition: 1, content: { title: 'Wilsenroth' } });
  expect(await bookOn('2026-03-10')).toMatchObject({ edition: 2, content: { title: 'Neu', validFrom: '2026-03-10' } });

  await approved(bebu, retitled('Neuer', { validFrom: '2026-03-10', baseEdition: 2 }));
  expect((await bookOn('2026-03-10')).content.title).toBe('Neuer');
  for (const sql of ['UPDATE edition SET number = 9', 'DELETE FROM edition', 'TRUNCATE journal_entry']) {
    await expect(bebu.query(sql)).rejects.toThrow(/is refused/);
  }
});

it('refuses backdating, also where the first day passed while the change waited', async () => {
  expect((await draft(retitled('Neu', { validFrom: '2026-03-01' }))).body).toMatchObject({
    status: 422,
    code: 'backdated',
  });
  const id = await submitted(retitled('Neu'));
  await bebu.goTo('2026-03-04');
  expect((await act('approver', id, 'approval')).body.code).toBe('backdated');
  expect((await act('approver', id, 'approval', { fromToday: true })).body.validFrom).toBe('2026-03-04');
  expect((await bookOn('2026-03-03')).edition).toBe(1);
});

it('names every faulty field, and a key that is not the content’s', async () => {
  const faulty = bookChange((content) => Object.assign(content.signals[1], { km: 'hinten', nam: 'X' }));
  const { body } = await draft(faulty).expect(422);
  expect(body.errors.map(({ field }) => field)).toEqual(['content.signals[1].km', 'content.signals[1].nam']);
  expect((await draft(retitled('Neu', { key: 'MBAI' }))).body.field).toBe('key');
  expect((await draft({ ...retitled('Neu'), raeson: 'x' })).body.detail).toMatch(/nearest known one is "reason"/);
  expect((await bebu.as('planner').get('/changes')).body).toEqual({ items: [], next: null });
});

it('needs a second pair of eyes, from someone who has not edited it either', async () => {
  await bebu.addUser('both', ['planner', 'approver']);
  const { body } = await draft(retitled('Neu'));
  await bebu.as('both').patch(`/changes/${body.id}`, { revision: 1, reason: 'Genauer' }).expect(200);
  expect((await act('approver', body.id, 'approval')).body.code).toBe('wrong-state');
  await act('planner', body.id, 'submission');
  for (const login of ['planner', 'both']) {
    expect((await act(login, body.id, 'approval')).body).toMatchObject({ status: 403, code: 'own-change' });
  }
  await bebu.addUser('second-planner', ['planner']);
  await act('second-planner', body.id, 'approval').expect(403);
  await act('approver', body.id, 'approval').expect(200);
});

it('lets a rejected change be reworked, and a second tab overwrite nothing', async () => {
  const id = await submitted(retitled('Neu'));
  const { body } = await act('approver', id, 'rejection', { reason: 'Titel unklar' });
  expect(body).toMatchObject({ state: 'rejected', rejection: 'Titel unklar' });
  const edit = (title) =>
    bebu.as('planner').patch(`/changes/${id}`, { revision: body.revision, content: retitled(title).content });
  expect((await edit('Erster Tab')).body.state).toBe('draft');
  expect((await edit('Zweiter Tab')).body.code).toBe('stale-revision');
});

it('makes exactly one edition of rival drafts approved at the same moment, and carries the other over', async () => {
  const ids = [
    await submitted(retitled('Neu')),
    await submitted(bookChange((content) => (content.platforms[0].length = 140))),
  ];
  const answers = await Promise.all(ids.map((id) => act('approver', id, 'approval')));
  expect(answers.map(({ body }) => body.code ?? body.state).sort()).toEqual(['approved', 'stale-base']);
  expect(await bebu.get(Editions).history({ subject: 'book', key: 'FWTH' })).toHaveLength(2);

  const loser = ids[answers.findIndex(({ status }) => status === 409)];
  expect((await act('planner', loser, 'carry-over')).body).toMatchObject({
    state: 'draft',
    baseEdition: 2,
    clashes: [],
  });
  await act('planner', loser, 'submission');
  await act('approver', loser, 'approval').expect(200);
  expect((await bookOn('2026-03-02')).content).toMatchObject({ title: 'Neu', platforms: [{ length: 140 }] });
});

it('does not hold up tomorrow’s correction for next month’s edition, and drafts the carry-over', async () => {
  await approved(bebu, retitled('Ab April', { validFrom: '2026-04-01' }));
  const longer = bookChange((content) => (content.platforms[0].length = 140), { validFrom: '2026-03-03' });
  expect((await approved(bebu, longer)).body.edition).toBe(3);
  expect((await bookOn('2026-04-01')).edition).toBe(2);
  const { items } = (await bebu.as('planner').get('/changes?state=draft&subject=book')).body;
  expect(items).toMatchObject([
    { baseEdition: 2, validFrom: '2026-04-01', content: { title: 'Ab April', platforms: [{ length: 140 }] } },
  ]);
});

describe('the gate', () => {
  const selbstblock = () => bookChange((content) => (content.blockSections[1].blockType = 'selbstblock'));

  it('blocks added errors until each is waived', async () => {
    const id = await submitted(selbstblock());
    const { body } = await act('approver', id, 'approval').expect(409);
    expect(body.code).toBe('findings-block');
    expect(body.findings.map(({ check }) => check)).toEqual(
      expect.arrayContaining(['block-signal-kind', 'plant-block-type']),
    );
    const waivers = body.findings.map((finding) => ({
      finding: finding.id,
      reason: 'Umbau läuft',
      until: '2026-04-01',
    }));
    expect((await act('approver', id, 'approval', { waivers: waivers.slice(1) })).body.findings).toHaveLength(1);
    expect(await bebu.query('SELECT FROM waiver')).toHaveLength(0);
    await act('approver', id, 'approval', { waivers }).expect(200);
  });

  it('lets a faulty book be mended step by step', async () => {
    const content = book((faulty) => (faulty.blockSections[2].blockType = 'zb65-ohne-streckengruppe'), badAibling);
    const id = await submitted({ subject: 'book', key: 'MBAI', baseEdition: 1, content });
    const { body } = await bebu.as('approver').get(`/changes/${id}/findings`);
    expect(body.removed.map(({ check }) => check).sort()).toEqual([
      'block-signal-kind',
      'block-signal-kind',
      'plant-block-type',
    ]);
    await act('approver', id, 'approval').expect(200);
  });

  it('never blocks a fact, though it makes findings in other documents', async () => {
    const id = await submitted({
      subject: 'radio-coverage',
      key: '3730',
      baseEdition: 1,
      content: { line: '3730', gaps: [] },
    });
    const { body } = await bebu.as('approver').get(`/changes/${id}/findings`);
    expect(body.added.map(({ document }) => document.key).sort()).toEqual(['3730/1', '3730/2', 'FWTH']);
    await act('approver', id, 'approval').expect(200);
  });

  it('judges changes that belong together as one', async () => {
    const place = { subject: 'place', content: { code: 'FNEU', name: 'Neuhalt', kind: 'Hp', km: { 3730: '24,5' } } };
    const withPlace = bookChange((content) => content.places.push('FNEU'));
    expect((await approved(bebu, withPlace)).body.code).toBe('findings-block');
    const { body: first } = await draft(place);
    await act('approver', await submitted({ ...withPlace, together: first.id }), 'approval').expect(200);
    expect((await bebu.as('planner').get(`/changes/${first.id}`)).body).toMatchObject({
      state: 'approved',
      edition: 1,
    });
  });
});

it('keeps the day on which an amended La entry first took effect', async () => {
  const content = { ...wilsenroth().la[0], note: 'Fdl über P-GSM' };
  const { body } = await approved(bebu, { subject: 'la', key: '1', baseEdition: 1, content });
  expect(body.content).toMatchObject({ validFrom: '2026-03-02', since: '2025-11-03' });
});

it('answers a repeated request as the first, and refuses its key for another', async () => {
  const send = (title) => draft(retitled(title)).set('Idempotency-Key', 'once');
  const [one, two] = await Promise.all([send('Neu'), send('Neu')]);
  expect([two.status, two.body]).toEqual([201, one.body]);
  expect((await send('Anders')).body.code).toBe('idempotency-key-reused');
  expect(await bebu.query('SELECT FROM change')).toHaveLength(1);
});
