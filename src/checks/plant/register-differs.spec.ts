import { checking, holding } from '../../../test/support/checks';
import { networkOf, wilsenroth } from '../../../test/support/dossiers';
import { Network } from '../../dossier/network';
import { mendOf, runChecks } from '../run-checks';

const OWN = wilsenroth().books[0].crossings.map(({ km }) => ({ km }));
const recordsOf = (crossings, km = '21,625') => ({
  register: { crossings: new Map([['3730', crossings]]), places: new Map([['FWTH', [{ line: '3730', km }]]]) },
});
const check = (records, change = undefined) => checking('register-differs')(change, undefined, records);

it('finds a crossing that the book omits, but none beyond its area', () => {
  const { about } = check(recordsOf([...OWN, { km: '24,000' }, { km: '50,000' }]));
  expect(about).toEqual([holding('book:FWTH', 'crossing:24,000')]);
});

it("finds a place's km that differs by a metre, but not by a fraction of one", () => {
  expect(check(recordsOf(OWN, '21,626')).about).toEqual([holding('place:FWTH', 'book:FWTH')]);
  expect(check(recordsOf(OWN, '21,6 + 25,4')).found).toEqual([]);
});

it('mends both from the register', () => {
  const records = recordsOf([...OWN, { km: '24,000', protection: 'lights' }], '21,700');
  const network = networkOf(wilsenroth());
  const mends = check(records).found.map((finding) => mendOf(network, finding, records));
  const after = new Network([...network.documents(), ...mends], network.day);
  expect([mends.length, runChecks(after, { records }).findings]).toEqual([2, []]);
});

it('does not judge without a register, or a book that does not list its crossings', () => {
  expect(check(undefined)).toMatchObject({ found: [], lacks: [expect.stringContaining('Register')] });
  const unlisted = check(recordsOf([{ km: '24,000' }]), (d) => delete d.books[0].crossings);
  expect(unlisted).toMatchObject({ found: [], lacks: [expect.stringContaining('Liste der Bahnübergänge')] });
});
