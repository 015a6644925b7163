import { readOn, SAMPLE_FIELDS, weilPlaces, wordingOn } from '../../../test/support/order-samples';
import { allForms, befehlFor, formById } from '../../rulebook/forms/forms';
import { twinOf } from './twin';
import { digitalRevocationOf, withdrawalOf } from './withdrawal';
import { wordOrder } from './word-order';

const today = formById('ril408-2025');
const sample = (form, number) => SAMPLE_FIELDS[form].find(([one]) => one === number);
const worded = (form, number, fields = sample(form, number)[1]) => wordingOn(form, [number, fields]).instructions[0];
const stretch = { from: 'FWL', to: 'FRST' };

describe('wording', () => {
  it.each([
    [2025, '1', 'Darf vorbeifahren am Signal Asig P 1, Bf Weil.'],
    [2025, '2', 'Zusätzliche Anweisungen: Weiterfahren nach Vorbeifahrt an Sbk 11.'],
    [2025, '21', 'Darf auf der Abzw Ringelstein weiterfahren.'],
    [2025, '26', 'Muss auf dem Gegengleis halten in Höhe des Esig A in km 35,200 des Bf Hoim.'],
    [2012, '9', 'Sie müssen auf Sicht fahren zwischen Zmst Weil und Zmst Ringelstein von km 28,000 bis km 32,000.'],
    [2015, '14.6', 'Bleiben Sie halten.'],
  ])('says on the form of %s for Befehl %s: %s', (form, number, sentence) => {
    expect(worded(form, number).sentence).toBe(sentence);
  });

  it('strikes out the options that do not apply, and ticks only the Aufträge that do', () => {
    const { clauses } = worded(2025, '1');
    expect(clauses.map(({ number, ticked }) => `${number} ${ticked}`)).toEqual([
      '1.10 true',
      'x.25 false',
      'x.95 false',
    ]);
    expect(clauses[0].runs.filter((run) => run.unused === 'struck').map((run) => run.text)).toEqual(['EOA', 'km', '']);
  });

  it("puts Befehl 6's reasons in x.91 where a result is to be reported, and otherwise in x.96", () => {
    const ticked = (fields) =>
      worded(2025, '6', { ...stretch, reasons: [1], ...fields }).clauses.filter((one) => one.ticked);
    expect(ticked({})[1]).toMatchObject({ number: 'x.95', sentence: 'Zusätzliche Anweisungen: Grund Nr. 1.' });
    expect(ticked({ reportTo: 'Fdl Weil' }).map(({ number }) => number)).toEqual(['6.40', 'x.90']);
  });

  it("leaves a user's text as it is", () => {
    const text = 'a {{slash}} <b>&amp; "kind":"close"\nzweite Zeile!';
    expect(worded(2012, '11', { text }).sentence).toBe(text);
  });

  it.each(allForms())('shows every field that $id takes, and survives being stored as JSON', (form) => {
    const year = form.id.slice(-4);
    expect(SAMPLE_FIELDS[year].map(([number]) => number)).toEqual(form.befehle.map(({ number }) => number));
    const { value } = readOn(year, ...SAMPLE_FIELDS[year]);
    const wording = wordOrder(form, value, weilPlaces);
    expect(JSON.parse(JSON.stringify(wording))).toStrictEqual(wording);
    for (const [index, { number, fields }] of value.entries()) {
      for (const name of Object.keys(fields).filter((one) => !form.befehle[index].implies?.includes(one))) {
        const without = wordOrder(form, [{ number, fields: { ...fields, [name]: undefined } }], weilPlaces);
        expect([number, name, without.instructions[0].sentence]).not.toEqual([
          number,
          name,
          wording.instructions[index].sentence,
        ]);
      }
    }
  });
});

describe('sheets', () => {
  const sheets = (form, ...numbers) =>
    wordingOn(form, ...numbers.map((number) => sample(form, number))).sheets.map(({ rows }) =>
      rows.flatMap(({ number, ticked }) => (ticked ? number : [])).join(' '),
    );

  it("shares a sheet while the driver can work in the form's order", () => {
    expect(sheets(2012, '2', '2.1', '9', '11')).toEqual(['2 2.1 9 11']);
  });

  it('begins a new sheet where that order breaks, a Befehl comes again, or the side changes', () => {
    expect(sheets(2025, '8', '1', '5', '5', '95.10', '95.95')).toEqual(['8', '1 5', '5', '95 95.10 95.95']);
  });
});

describe('meanings', () => {
  it.each([
    ['Bleiben Sie halten', true],
    ['„Bleiben Sie halten“', true],
    ['Signal wird zurückgenommen. bleiben sie halten!', true],
    ['Befehl FWL-001 „Bleiben Sie halten“ ist zurückgezogen.', false],
  ])('a Befehl 11 with %j holds the train: %s', (text, holds) => {
    expect(worded(2012, '11', { text }).meanings.includes('remain-stopped')).toBe(holds);
  });

  it('lets neither an order to proceed nor a withdrawal stand or be delegated', () => {
    expect(worded(2025, '1')).toMatchObject({ proceeds: true, mayStand: false, revokes: ['remain-stopped'] });
    expect(worded(2012, '11', { identifier: 'FWL-001' })).toMatchObject({ mayStand: false, delegable: false });
    expect(worded(2012, '11')).toMatchObject({ mayStand: true, delegable: true });
  });

  it.each(allForms())('holds a train and withdraws an order on $id', (form) => {
    const { number, meanings } = befehlFor(form, 'remain-stopped');
    const text = meanings.find(({ is }) => is === 'remain-stopped').says;
    const [hold, withdrawal] = wordOrder(
      form,
      [{ number, fields: text ? { text } : {} }, withdrawalOf(form, 'FWL-001')],
      weilPlaces,
    ).instructions;
    expect(hold.meanings).toContain('remain-stopped');
    expect(withdrawal).toMatchObject({ meanings: ['withdraw'], sentence: expect.stringContaining('FWL-001') });
  });

  it('words the 95.95 that revokes a digital Befehl 3', () => {
    expect(digitalRevocationOf(today, 'FWL-0001-28790')).toEqual({
      number: '95.95',
      fields: { text: 'Befehl mit FWL-0001-28790 ist als manuell widerrufen zu markieren.' },
    });
  });
});

describe('the twin for the other direction', () => {
  const twin = (...instructions) => twinOf(today, readOn(2025, ...instructions).value);
  const slow = ['5', { ...stretch, speed: 30, fromKm: '28', toKm: '29' }];

  it('meets places, km and crossings in reverse', () => {
    expect(twin(slow, ['8', { ...stretch, crossings: ['30', '31'] }])).toEqual([
      { number: '8', fields: { from: 'FRST', to: 'FWL', crossings: ['31,000', '30,000'] } },
      { number: '5', fields: { from: 'FRST', to: 'FWL', speed: 30, fromKm: '29,000', toKm: '28,000' } },
    ]);
  });

  it('keeps the order of what applies at one spot', () => {
    expect(twin(slow, ['8', { ...stretch, crossings: ['28,5'] }], ['95.10']).map(({ number }) => number)).toEqual([
      '5',
      '8',
      '95.10',
    ]);
  });

  it('does not exist for a crossing inside a station, a signal, or an order to proceed', () => {
    expect(twin(['8', { place: 'FHOI', crossings: ['36,1'] }])).toBeUndefined();
    expect(twin(sample(2025, '9'))).toBeUndefined();
    expect(twin(sample(2025, '23'))).toBeUndefined();
  });
});
