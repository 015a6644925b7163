import { Inspector } from '../../src/change-control/inspector';
import { startBebu } from '../support/bebu';
import { badAibling, wilsenroth } from '../support/dossiers';
import { pdfText } from '../support/pdf';

let bebu;
beforeAll(async () => (bebu = await startBebu({ dossiers: [wilsenroth(), badAibling()] })));
afterAll(() => bebu.stop());

const planner = () => bebu.as('planner');
const entries = async (at = '2026-03-02') =>
  (await planner().get(`/la?line=3730&at=${at}`).expect(200)).body.items.map(({ content }) => content.number);
const draft = async (content, more = {}) =>
  (
    await planner()
      .post('/changes', { subject: 'la', validFrom: '2026-03-02', reason: 'Oberbau', content, ...more })
      .expect(201)
  ).body;
const twinOf = ({ id }) => planner().post(`/la/drafts/${id}/twin`);

async function release({ id }) {
  await planner().post(`/changes/${id}/submission`).expect(200);
  await bebu.as('approver').post(`/changes/${id}/approval`).expect(200);
}

describe('a speed restriction', () => {
  const slow = {
    number: 3,
    line: '3730',
    direction: 'a',
    between: ['FWTH', 'FWBG'],
    fromKm: '24,0',
    toKm: '24,3',
    kind: 'speed',
    speed: 30,
  };

  it('gets its twin once, under the next free number, and both are released together', async () => {
    const change = await draft(slow);
    const answers = (await Promise.all([twinOf(change), twinOf(change)])).map(({ body }) => body);
    expect(answers.filter(({ code }) => code === 'twin-exists')).toHaveLength(1);
    expect(answers.find(({ id }) => id)).toMatchObject({
      bundle: change.bundle,
      content: { number: 4, direction: 'b', between: ['FWBG', 'FWTH'], fromKm: '24,300', toKm: '24,000', speed: 30 },
    });
    const { headers } = await (await bebu.pagesAs('planner')).get('/la/new?line=3730');
    expect(headers.location).toBe('/documents/la/new?line=3730&number=5&kind=speed');
    await release(change);
    expect(await entries()).toEqual([1, 3, 4, 2]);
  });

  it('is lifted in both directions, and prints until that week', async () => {
    const change = await draft({ ...slow, validTo: '2026-03-11' }, { baseEdition: 1, validFrom: '2026-03-11' });
    expect((await twinOf(change)).body).toMatchObject({
      key: '3730/4',
      baseEdition: 1,
      content: { validTo: '2026-03-11' },
    });
    await release(change);
    expect(await entries('2026-03-11')).toEqual([1, 2]);
    const week = async (at) =>
      pdfText((await bebu.as('dispatcher').get(`/la/pdf?line=3730&at=${at}`).expect(200)).body);
    expect(await week('2026-03-15')).toContain('24,3 – 24,0 30 02.03.2026 11.03.2026');
    expect(await week('2026-03-16')).not.toContain('24,3');
  });

  it('has no list for a line that is unknown or no number', async () => {
    await planner().get('/la/pdf?line=1').expect(404);
    expect((await planner().get('/la?line=x')).body).toMatchObject({ status: 422, field: 'line' });
  });
});

it('asks for a line where the whole La is too long for one PDF', async () => {
  const la = Array.from({ length: 200 }, (_, at) => ({
    ...wilsenroth().la[0],
    line: String(100 + at),
    between: undefined,
  }));
  await planner().get('/la/pdf').expect(200);
  await bebu.load({ format: 'bebu/1', la });
  expect((await planner().get('/la/pdf')).body).toMatchObject({ status: 422, field: 'line' });
});

describe('a radio gap', () => {
  const gap = { fromKm: '15,2', toKm: '16,1', reason: 'Füllsender in Betrieb' };
  const close = (line, body) => planner().post(`/radio-gaps/${line}/closure`, body);

  it('is not closed before it began, or where the register has none', async () => {
    expect((await close('3730', { ...gap, closedOn: '2020-01-01' })).body).toMatchObject({
      status: 422,
      field: 'closedOn',
    });
    await close('3730', { ...gap, toKm: '17,0' }).expect(404);
    await bebu.as('dispatcher').post('/radio-gaps/3730/closure', gap).expect(403);
  });

  it('closed last week leaves the register, the book and the La in one bundle, from today', async () => {
    const { changes } = (await close('3730', { ...gap, closedOn: '23.2.26' }).expect(201)).body;
    expect(changes).toMatchObject([
      { subject: 'radio-coverage', content: { gaps: [{ validTo: '2026-02-23' }] } },
      { subject: 'book', content: { radioGaps: [] } },
      { key: '3730/1', content: { validTo: '2026-03-02' } },
      { key: '3730/2', content: { validTo: '2026-03-02' } },
    ]);
    expect((await close('3730', gap)).body.code).toBe('already-drafted');
    await release(changes[0]);
    const { findings } = await bebu.get(Inspector).around(['line:3730'], '2026-03-02');
    expect(findings.filter(({ check }) => check.startsWith('radio-gap'))).toEqual([]);
    expect((await planner().get('/radio-gaps?line=3730')).body.items).toMatchObject([
      { state: 'closed', listedIn: [] },
    ]);
    expect((await close('3730', gap)).body.code).toBe('nothing-to-change');
  });

  it('closed in 2010 is taken out of Bad Aibling’s book, whose other gap stays', async () => {
    const { changes } = (await close('5622', { ...gap, fromKm: '32,6', toKm: '33,8' }).expect(201)).body;
    expect(changes).toMatchObject([{ key: 'MBAI', content: { radioGaps: [{ between: ['MBRM', 'MHEU'] }] } }]);
  });
});
