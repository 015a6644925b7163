import { networkOf, wilsenroth } from '../../test/support/dossiers';
import { Stretch } from '../values/stretch';
import { planClosure } from './closure';

const GAP = Stretch.between('15,2', '16,1');
const keys = (listed) => listed.map(({ document }) => document.key);
const plan = (change, stretch) => planClosure(networkOf(wilsenroth(change)), '3730', stretch, '2026-03-02');

it('keeps a section in the book while a second gap lies in it', () => {
  const closure = plan((data) => data.radioCoverage[0].gaps.push({ fromKm: '19,0', toKm: '19,4' }), GAP);
  expect([keys(closure.dropped), keys(closure.kept)]).toEqual([['3730/1', '3730/2'], ['FWTH']]);
  expect(closure.documents.map(({ subject }) => subject)).toEqual(['radio-coverage', 'la', 'la']);
});

it('leaves alone, and names, a listing whose km are unknown', () => {
  const closure = plan((data) => delete data.places[0].km, GAP);
  expect([keys(closure.dropped), keys(closure.unlocated)]).toEqual([['3730/1', '3730/2'], ['FWTH']]);
});

it('drops only what no open gap touches where no gap is named', () => {
  const closure = plan((data) => data.books[0].radioGaps.push({ line: '3730', place: 'FBEZ' }), undefined);
  expect(closure.documents).toMatchObject([{ key: 'FWTH', content: { radioGaps: [{ between: ['FNIZ', 'FWTH'] }] } }]);
});
