import { checking, holding } from '../../../test/support/checks';

const check = checking('rule-required');
const section = (index, fields) => (d) => Object.assign(d.plants[0].blockSections[index], fields);
const plant = (fields) => (d) => Object.assign(d.plants[0], fields);
const timed = { line: '3730', km: '21,566', control: 'signal', closureLimitSeconds: 240 };
const shortOverlap = plant({
  shortOverlaps: [
    { place: 'FWTH', track: '1' },
    { place: 'FWTH', track: '2' },
  ],
});

describe.each([
  ['block-operation', 'section:FWTH-FWBG', section(1, { blockType: 'zb65-ohne-streckengruppe' })],
  ['route-release-clearance', 'section:FNIZ-FWTH', section(0, { blockType: 'fahrstrassentechnik' })],
  ['detection-sections', 'section:FWTH-FWBG', section(1, { detectionSections: 3 })],
  ['short-overlap', 'place:FWTH', shortOverlap],
  ['passenger-crossing', 'place:FWTH', plant({ passengerCrossings: [{ place: 'FWTH' }] })],
  ['unplanned-crossing', 'place:FWTH', plant({ passengerCrossings: [{ place: 'FWTH' }] })],
  ['signal-timing', 'crossing:21,566', plant({ crossings: [timed] })],
])('%s', (topic, token, build) => {
  const withRule = (about) =>
    check((d) => {
      build(d);
      d.books[0].rules.push({ topic, about, text: 'Regel' });
    }).about.filter((tokens) => tokens.includes(`topic:${topic}`));

  it(`is required for ${token}`, () => expect(withRule(['place:FBEZ'])).toEqual([holding(token, 'book:FWTH')]));

  it('is met by a rule about it, or about everything', () => {
    expect(withRule([token.replace(/:(\w+)-(\w+)/, ':$2-$1')])).toEqual([]);
    expect(withRule(undefined)).toEqual([]);
  });
});

it('is met by an instruction for as long as that is in force', () => {
  const instructed = (d) => {
    shortOverlap(d);
    d.instructions = [{ book: 'FWTH', number: '01/2026', topic: 'short-overlap', validTo: '2026-03-01' }];
  };
  expect(check(instructed, '2026-02-28').found).toEqual([]);
  expect(check(instructed, '2026-03-01').found).toHaveLength(1);
});

it('asks for the clearance rule only from June 2012', () => {
  const old = (d) => {
    section(0, { blockType: 'fahrstrassentechnik' })(d);
    d.books[0].validFrom = '2010-01-01';
  };
  expect(check(old, '2012-06-09').about).toEqual([holding('topic:block-operation')]);
  expect(check(old, '2012-06-10').found).toHaveLength(2);
});

it('asks nothing for one detection section to each block section, or a crossing that trains control', () => {
  expect(check(section(1, { detectionSections: 2 })).found).toEqual([]);
  expect(check(plant({ crossings: [{ ...timed, control: 'train' }] })).found).toEqual([]);
});

it('asks for no rule on unplanned crossings on double track', () => {
  const { about } = check((d) => {
    d.lines[0].tracks = 2;
    d.books[0].passengerCrossings = [{ place: 'FWTH' }];
  });
  expect(about).toEqual([holding('topic:passenger-crossing')]);
});
