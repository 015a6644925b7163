import { checking, holding } from '../../../test/support/checks';

const check = checking('permission-not-allowed');

describe('Blockabschnittsprüfung', () => {
  it.each([
    ['Relaisstellwerk', (d) => (d.books[0].interlocking.kind = 'electronic')],
    ['Zentralblock', (d) => (d.plants[0].blockSections[1].blockType = 'selbstblock')],
    ['Achszähler', (d) => (d.books[0].blockSections[1].detection = 'track-circuits')],
  ])('needs %s', (needed, change) => {
    const { found, afterMend } = check(change);
    expect(found).toMatchObject([{ message: expect.stringContaining(needed), about: holding('section:FWTH-FWBG') }]);
    expect(afterMend()).toEqual([]);
  });

  it('goes by the plant where the book has the type wrong', () => {
    expect(check((d) => (d.books[0].blockSections[1].blockType = 'selbstblock')).found).toEqual([]);
  });

  it('is not judged where the detection is unknown', () => {
    const unknown = check((d) => delete d.books[0].blockSections[1].detection);
    expect(unknown).toMatchObject({ found: [], lacks: [expect.stringContaining('Achszähler')] });
  });
});

describe('Auswerten der Anzeigen', () => {
  const evaluating = (change) =>
    check((d) => {
      d.books[0].permissions = [{ kind: 'evaluate-indications', line: '3730', between: ['FWTH', 'FNIZ'] }];
      d.plants[0].blockSections[0].blockType = 'fahrstrassentechnik';
      d.workplaces[1].controls.push('FNIZ');
      change(d);
    });

  it('is allowed where all four conditions hold', () => {
    const distant = { name: 'a', kind: 'Vsig', km: '20,1' };
    expect(evaluating((d) => d.books[0].signals.push(distant))).toMatchObject({ found: [], lacks: [] });
  });

  it.each([
    ['Fahrstraßentechnik', (d) => (d.plants[0].blockSections[0].blockType = 'relaisblock')],
    ['denselben Fahrdienstleiter', (d) => d.workplaces[1].controls.pop()],
    ['einzigen Zugfolgeabschnitt', (d) => d.books[0].signals.push({ name: '1', kind: 'Bksig', km: '17,0' })],
    ['ohne Anschlussstelle', (d) => (d.places[1].kind = 'Awanst')],
  ])('needs %s', (needed, change) => {
    expect(evaluating(change).found).toMatchObject([{ message: expect.stringContaining(needed) }]);
  });

  it('is not judged on another interlocking', () => {
    const other = evaluating((d) => {
      d.books[0].interlocking.model = 'MC L84';
      d.workplaces[1].controls.pop();
    });
    expect(other).toMatchObject({ found: [], lacks: { length: 1 } });
  });
});

it('allows notifying work sites of wrong-line runs only with Gleiswechselbetrieb', () => {
  const on = (bidirectional) =>
    check((d) => {
      Object.assign(d.lines[0], { tracks: 2, bidirectional });
      d.books[0].permissions[1].wrongLine = true;
    });
  expect(on(true).found).toEqual([]);
  expect(on(undefined).about).toEqual([holding('section:FWTH-FWBG')]);
  expect(on(false).afterMend()).toEqual([]);
});
