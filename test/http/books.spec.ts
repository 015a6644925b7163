import { Inspector } from '../../src/change-control/inspector';
import { approved, startBebu } from '../support/bebu';
import { badAibling, wilsenroth } from '../support/dossiers';

let bebu;
beforeAll(async () => (bebu = await startBebu({ dossiers: [wilsenroth(), badAibling()] })));
afterAll(() => bebu.stop());

const checksFiring = async () =>
  (await bebu.get(Inspector).around(['book:FWTH'], bebu.clock.today())).findings.map(({ check }) => check);
const search = async (query) => (await bebu.as('dispatcher').get('/search').query(query).expect(200)).body.items;

describe('search', () => {
  it('finds inflected words and parts of compounds, in every book', async () => {
    const hits = await search({ q: 'Durchrutschwege' });
    expect(hits.map(({ key, anchor }) => `${key} ${anchor}`).sort()).toEqual(['FWTH rules-0', 'MBAI rules-2']);
    expect(hits[0].excerpt).toContainEqual({ text: 'Durchrutschweg', isMatch: true });
    expect(await search({ q: 'der rutschweg', book: 'fwth' })).toMatchObject([{ key: 'FWTH' }]);
  });

  it('finds module numbers and place names, and only what is in force on the day', async () => {
    expect(await search({ q: '408.0491' })).toMatchObject([{ heading: 'Regel 408.0491, Höhengleiche Übergänge' }]);
    expect(await search({ q: 'Zbk Kolbermoor' })).toHaveLength(2);
    expect((await search({ q: 'Notfallleitstelle', at: '2016-04-01' })).map(({ key }) => key).sort()).toEqual([
      'BM 2015-019',
      'MBAI/06/2016',
    ]);
  });

  it.each(["' OR 1=1 --", '%', 'a:* & !(', '\\'])('takes %j as words', async (q) => {
    expect(await search({ q: `${q} Zauberwort` })).toEqual([]);
  });
});

it('finds in a book’s neighbourhood exactly what it finds there in the whole network', async () => {
  const [inspector, day] = [bebu.get(Inspector), '2016-02-09'];
  const ofBook = ({ findings }) => findings.filter(({ books }) => books.includes('MBAI'));
  const near = await inspector.around(['book:MBAI'], day);
  expect(ofBook(near).length).toBeGreaterThan(38);
  expect(ofBook(near)).toEqual(ofBook(await inspector.everything(day)));
  expect(near.network.isDefined({ subject: 'book', key: 'FWTH' })).toBe(false);
});

it('finds part by part what it finds in the whole network', async () => {
  const [inspector, day, found] = [bebu.get(Inspector), '2016-02-09', []];
  for await (const { findings } of inspector.everythingInParts(day, 3)) found.push(...findings);
  const byId = (a, b) => a.id.localeCompare(b.id);
  expect(found.sort(byId)).toEqual((await inspector.everything(day)).findings.sort(byId));
});

it('announces an update by a drafted instruction, numbered twice, which dispatchers confirm', async () => {
  const { body: book } = await bebu.as('planner').get('/books/FWTH');
  expect(book).toMatchObject({ code: 'FWTH', edition: 1, validFrom: '2025-12-14' });
  book.content.platforms[0].length = 140;
  await approved(bebu, { subject: 'book', key: 'FWTH', baseEdition: 1, content: book.content });
  expect(await checksFiring()).toEqual(['update-not-announced']);

  const [draft] = (await bebu.as('planner').get('/changes?state=draft')).body.items;
  expect(draft).toMatchObject({ key: 'FWTH/01/2026', content: { announces: 2 } });
  expect(draft.content.text).toContain('- Bahnsteig 1, Wilsenroth: geändert');
  await bebu.as('planner').post(`/changes/${draft.id}/submission`).expect(200);
  await bebu.as('approver').post(`/changes/${draft.id}/approval`).expect(200);
  const other = await approved(bebu, {
    subject: 'instruction',
    content: { book: 'MBAI', number: '01/2026', text: 'Gilt.' },
  });
  expect(other.body.content.centralNumber).toBe(2);
  expect(await checksFiring()).toEqual(['unacknowledged']);

  await bebu.addUser('elsewhere', ['dispatcher'], { workplaces: ['MBAI'] });
  const confirm = (login) => bebu.as(login).post('/books/FWTH/instructions/confirmations', { number: '01/2026' });
  await confirm('elsewhere').expect(403);
  await confirm('dispatcher').expect(204);
  await confirm('dispatcher').expect(204);
  expect(await checksFiring()).toEqual([]);
  expect((await bebu.as('auditor').get('/books/FWTH/instructions')).body.items).toMatchObject([
    {
      content: { number: '01/2026', centralNumber: 1 },
      readers: [{ login: 'dispatcher', confirmedAt: expect.any(String) }],
    },
  ]);
});

it('shows a second tab what it would overwrite before it may', async () => {
  const planner = await bebu.pagesAs('planner');
  const form = { subject: 'notice', reason: 'Neu', validFrom: '2.3.26', 'content.id': 'BM 2026-001' };
  const change = (await planner.post('/editor', form).expect(303)).headers.location.split('/').at(-1);
  await planner.post('/editor', { ...form, change, revision: 1, 'content.title': 'Erster' }).expect(303);
  const { text } = await planner
    .post('/editor', { ...form, change, revision: 1, 'content.title': 'Zweiter' })
    .expect(409);
  expect(text).toContain('<del>Erster</del><ins>Zweiter</ins>');
  expect(text).toContain('name="revision" value="2"');
  expect((await bebu.as('planner').get(`/changes/${change}`)).body.content.title).toBe('Erster');
});
