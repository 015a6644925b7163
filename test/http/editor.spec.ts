import { readFileSync } from 'node:fs';
import { ChangeStore } from '../../src/change-control/changes/change-store';
import { shippedPath } from '../../src/shipped/paths';
import { startBebu } from '../support/bebu';
import { badAibling, wilsenroth } from '../support/dossiers';
import { importInto } from '../support/imports';
import { pdfLayout } from '../support/pdf-layout';
import { TALBAHN } from '../support/tables';

let bebu, planner;
beforeAll(async () => {
  bebu = await startBebu({ dossiers: [wilsenroth(), badAibling()] });
  planner = await bebu.pagesAs('planner');
  await importInto(bebu, 'places', `${TALBAHN.places}\n9902;2,0;Bühl;Hp;QBUH`);
  await importInto(bebu, 'lines', TALBAHN.lines);
  await importInto(bebu, 'crossings', 'Strecke;km;Name\n9901;17,3;Bü 17.3 Altstädt - Zell\n9901;18,0;Am Wehr');
});
afterAll(() => bebu.stop());

const saveBook = (code, ...places) =>
  planner.post('/editor', {
    subject: 'book',
    reason: 'Neues Buch',
    validFrom: '2.3.26',
    'content.code': code,
    'content.places#': places.length,
    ...Object.fromEntries(places.map((place, index) => [`content.places[${index}]`, place])),
  });
async function bundleAt({ headers }) {
  const store = bebu.get(ChangeStore);
  return store.bundleOf(await store.get(headers.location.split('/').at(-1)));
}

describe('a place typed in the editor', () => {
  it('is found by its name or its code, in any spelling', async () => {
    const [book, ...others] = await bundleAt(
      await saveBook('NEU1', 'Heufeld', 'bruckmuehl', 'Bad Aibling', 'fwth').expect(303),
    );
    expect([book.content.places, others]).toEqual([['MHEU', 'MBRM', 'MBAI', 'FWTH'], []]);
  });

  it.each([
    ['Bühl', /Zur Wahl: Bühl \(QBUE\), Bühl \(QBUH\)/],
    ['Aibling', /Zur Wahl: Bad Aibling/],
    ['Neudorf', /„Neudorf“ ist nicht bekannt/],
  ])('is asked about, and never made a code, where it reads %s', async (name, cause) => {
    const { text } = await saveBook('NEU2', name).expect(422);
    expect(text).toContain(`value="${name}"`);
    expect(text).toMatch(cause);
  });

  it('comes from the register with its line, so that the bundle can be approved', async () => {
    const bundle = await bundleAt(await saveBook('NEU3', 'Steinbruch').expect(303));
    expect(bundle.map(({ key }) => key)).toEqual(['NEU3', '9902', 'QSTB']);
    expect((await bebu.as('planner').get(`/changes/${bundle[0].id}/findings`)).body.blocking).toEqual([]);
  });
});

describe('a book started from the register', () => {
  let bundle;
  beforeAll(
    async () =>
      (bundle = await bundleAt(
        await planner.post('/imports/start-book', { places: 'QZEL', code: 'QZEL', withWorkplace: 'true' }),
      )),
  );

  it('prints as a draft with the names of the places that are drafted with it', async () => {
    const { text } = pdfLayout((await planner.get(`/changes/${bundle[0].id}/pdf`).expect(200)).body);
    expect(text).toContain('Mühlweiler Süd – Zell');
    expect(text).not.toContain('QMWS');
  });

  it("keeps a crossing's name unless it only repeats km and line", () => {
    expect(bundle[0].content.crossings.map(({ name }) => name)).toEqual([undefined, 'Am Wehr']);
  });

  it('names its workplace after the station', () => expect(bundle.at(-1).content.name).toBe('Fdl Zell'));

  it('is discarded with its lines and places in one step', async () => {
    await planner.post(`/changes/${bundle[0].id}/discard`, { bundle: 'true' }).expect(303);
    expect((await bebu.get(ChangeStore).find({ bundle: bundle[0].bundle })).map(({ state }) => state)).toEqual(
      Array(5).fill('discarded'),
    );
  });
});

describe("the planner's pages", () => {
  const menuOf = ({ text }) => /aria-label="Bereiche">([^]*?)<\/nav>/.exec(text)[1];

  it('have seven items in the menu', async () => {
    const labels = [...menuOf(await planner.get('/year')).matchAll(/>([^<>]+)<\/a>/g)].map(([, label]) => label);
    expect(labels).toEqual(['Aufgaben', 'Änderungen', 'Befunde', 'Bücher', 'La', 'Befehle', 'Dokumente']);
  });

  it.each([
    ['/radio', 'La', '/la'],
    ['/search', 'Bücher', '/books'],
    ['/imports', 'Dokumente', '/documents/line'],
    ['/imports/start-book', 'Bücher', '/books'],
  ])('reach %s under %s', async (path, item, from) => {
    expect((await planner.get(from)).text).toContain(`href="${path}`);
    expect(menuOf(await planner.get(path)).match(/(?<=aria-current="page">)[^<]+/g)).toEqual([item]);
  });

  it('take a part of its name for a book', async () => {
    expect((await planner.get('/findings?book=bad+aibling&at=9.2.16').expect(200)).text).toContain(
      'Befunde: Bad Aibling',
    );
    const { text } = await planner.get('/search?q=Durchrutschweg&book=wilsen').expect(200);
    expect([text.includes('href="/books/FWTH'), text.includes('href="/books/MBAI')]).toEqual([true, false]);
  });

  it('filter the year by a name without its umlaut', async () => {
    await bebu.load({ format: 'bebu/1', books: [{ code: 'MBRM', title: 'Bruckmühl' }] });
    expect((await planner.get('/year?q=bruckmuehl')).text).toContain('Betriebsstellenbuch Bruckmühl');
  });

  it('do not miss the other direction of a La entry that is to be drafted with it', async () => {
    const entry = { line: '3730', direction: 'a', fromKm: '19', toKm: '19,3', kind: 'speed', speed: '30' };
    const form = {
      subject: 'la',
      validFrom: '2.3.26',
      ...Object.fromEntries(Object.entries(entry).map(([name, value]) => [`content.${name}`, value])),
    };
    expect((await planner.post('/editor/preview', form)).text).toContain('la-directions-differ');
    expect((await planner.post('/editor/preview', { ...form, withCompanion: 'true' })).text).toContain(
      'Kein Befund kommt hinzu',
    );
    const { headers } = await planner.post('/editor', { ...form, reason: 'Oberbau' }).expect(303);
    expect((await planner.get(headers.location)).text).toMatch(/<svg[^]*Frickhofen[^]*La 30 km\/h/);
  });

  it('come back to a review after a mend, and to no other address', async () => {
    const [{ id }] = (await bebu.as('planner').get('/findings?book=MBAI&check=plant-block-type')).body.items;
    const after = async (walk) => (await planner.post(`/findings/${id}/mend`, { walk }).expect(303)).headers.location;
    expect((await planner.get('/reviews/book/MBAI')).text).toContain('name="walk" value="/reviews/book/MBAI"');
    expect(await after('/reviews/book/MBAI')).toBe(`/reviews/book/MBAI#${id}`);
    expect(await after('/imports')).toMatch(/^\/changes\//);
  });

  it('name a missing rule by its German topic alone', async () => {
    const { items } = (await bebu.as('planner').get('/findings?book=MBAI&check=rule-required')).body;
    expect(items[0].advice).toMatch(/Thema „[^“]+“ geben/);
  });

  it('list what held beside the book on a day', async () => {
    const { text } = await planner.get('/books/MBAI?at=9.2.16');
    const list = /id="also-in-force"[^]*?<\/section>/.exec(text)[0];
    expect(list).toMatch(/Auftrag 08\/2013[^]*BM 2016-004[^]*Streckenbuch 5622[^]*La der Strecke 5622/);
    expect(list).not.toContain('03/2016');
  });
});

it("describes an approval's waivers with their finding in the OpenAPI file", () => {
  const { schemas } = JSON.parse(readFileSync(shippedPath('docs/openapi.json'), 'utf8')).components;
  const waiver = schemas[schemas.ApprovalRequest.properties.waivers.items.$ref.split('/').at(-1)];
  expect(waiver.required).toContain('finding');
  expect([schemas.ReadingConfirmation.required, schemas.PartsConfirmation.required]).toEqual([['number'], ['parts']]);
});
