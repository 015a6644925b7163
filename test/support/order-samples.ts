import { readInstructions } from '../../src/orders/content/read-instructions';
import { wordOrder } from '../../src/orders/content/word-order';
import { formById } from '../../src/rulebook/forms/forms';
import { formatPath } from '../../src/values/fault';
import { networkOf, weil } from './dossiers';

const network = networkOf(weil());
export const weilPlaces = (code) => network.content('place', code);

export const readOn = (form, ...instructions) =>
  readInstructions(
    formById(`ril408-${form}`),
    instructions.map(([number, fields]) => ({ number, fields })),
    weilPlaces,
  );

/** `wordingOn(2025, ['3'], ['5', { … }])`, with the places of the Weil network. */
export function wordingOn(form, ...instructions) {
  const { value, faults } = readOn(form, ...instructions);
  if (faults) throw new Error(faults.map(({ path, phrase }) => `${formatPath(path)}: ${phrase.en}`).join('\n'));
  return wordOrder(formById(`ril408-${form}`), value, weilPlaces);
}

const stretch = { from: 'FWL', to: 'FRST' };
const slow = { ...stretch, fromKm: '28,0', toKm: '32,0' };
const signal = { kind: 'Asig', name: 'P 1', place: 'FWL' };
const crossing = { from: 'FRST', to: 'FHOI', crossings: ['33,5'] };

/** Fields for every Befehl of every form, valid on the Weil network. */
export const SAMPLE_FIELDS = {
  2025: [
    ['1', { signal }],
    ['2', { signal: { kind: 'Zbk', name: '11' } }],
    ['3', { deleteAuthority: true }],
    ['4', { identifier: 'FWL-007-28790' }],
    ['5', { ...slow, speed: 30, reasons: [30] }],
    ['6', { place: 'FHOI', speed: 20, reasons: [1, 10], reportTo: 'Fdl Hoim' }],
    ['7', { signal: { kind: 'ETCS-Bk', name: '63N2', place: 'FWL' } }],
    ['8', { ...crossing, crossings: ['33,5', '34,25'] }],
    ['9', { ...stretch, fromSignal: signal, toKm: '30', signalled: true, lowerPantograph: true }],
    ['21', { place: 'FRST' }],
    ['22', { place: 'FWL' }],
    ['23', stretch],
    ['24', { ...stretch, toKm: '30,2', outward: 'right-line' }],
    ['25', { junction: 'FRST', junctionKm: '32,1', place: 'FHOI', fromKm: '35,2', leave: true }],
    ['26', { place: 'FHOI', km: '35,2', signal: { kind: 'Esig', name: 'A' } }],
    ['27', stretch],
    ['28', { level: '2' }],
    ['29', { bySignals: true, slowFor2000m: true }],
    ['30', {}],
    ['31', { place: 'FWL', to: 'FRST', until: '14.30' }],
    ['32', { km: '35,9', place: 'FHOI' }],
    ['33', { signal: { kind: 'LZB-Bk', name: 'A 201', place: 'FHOI' } }],
    ['34', { ...stretch, speed: 120 }],
    ['95.10', {}],
    ['95.20', { text: 'geben' }],
    ['95.30', { text: 'warnen' }],
    ['95.40', {}],
    ['95.50', { signal, fault: 'inactive' }],
    ['95.95', { text: 'In Hoim beim Fdl melden.' }],
  ],
  2015: [
    ['2', { signal, afterPassing: true }],
    ['8', { place: 'FHOI', crossings: ['36,1'] }],
    ['12', { ...stretch, km: '30,4', speed: 20, reasons: [10] }],
    ['12.2', {}],
    ['14', { text: 'In Hoim beim Fdl melden.' }],
    ['14.6', {}],
    ['14.35', { identifier: 'FWL-007' }],
  ],
  2012: [
    ['2', { signal }],
    ['2.1', {}],
    ['8', crossing],
    ['9', { ...slow, onSight: true }],
    ['9.1', { reportTo: 'Fdl Ringelstein' }],
    ['9.2', {}],
    ['9.3', { reportTo: 'Fdl Ringelstein' }],
    ['9.4', { km: '29,1', fault: 'always-active' }],
    ['9.5', {}],
    ['11', { text: 'Bleiben Sie halten' }],
  ],
};

export const sampleTransmission = (change = {}) => ({
  identifier: 'FWL-001-28790',
  train: '28790',
  location: 'Asig P 1, Gleis 1, Bf Weil',
  issuerLocation: 'Weil',
  method: 'dictated',
  state: 'valid',
  dispatcher: 'Fdl Frühdienst',
  driver: 'Tf Regionalbahn',
  datedAt: new Date('2026-03-02T14:05:00Z'),
  createdAt: new Date('2026-03-02T14:03:00Z'),
  ...change,
});
