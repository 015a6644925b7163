import { wordingOn } from '../../../test/support/order-samples';
import { dictationScript } from './dictation';

const call = {
  identifier: 'FWL-001-28790',
  train: '28790',
  location: 'Asig P 1',
  workplace: 'Fdl Weil',
  issuerLocation: 'Weil',
  dispatcher: 'Fdl Frühdienst',
};
const crossing = ['8', { from: 'FRST', to: 'FHOI', crossings: ['33,5'] }];
const said = (lines, step) =>
  lines.filter((line) => line.step === step && line.speaker !== 'note').map(({ text }) => text);

it('dictates head, Befehle and Kennung in the order of Ril 408.2411A02', () => {
  const lines = dictationScript(wordingOn(2025, ['3'], ['95.95', { text: 'Warten |\nund melden.' }]), call);
  expect(said(lines, 'content')).toEqual([
    'Befehle 1-9',
    'Zugnummer 28790',
    'Standort des Zuges Asig P 1',
    'Anzahl der Vordrucke 1 von 2',
    'Standort des Anweisenden Weil',
    'Befehl 3 ankreuzen',
    'Auftrag 3.10 ankreuzen',
    'Verbleiben im Stillstand.',
    'Befehle 21-95',
    'Anzahl der Vordrucke 2 von 2',
    'Befehl 95 ankreuzen',
    'Auftrag 95.95 ankreuzen',
    'Muss folgende Anweisungen beachten: Warten | und melden.',
    'Eindeutige Kennung FWL-001-28790',
  ]);
});

it('closes with the Berlin time and has the closing words repeated', () => {
  const lines = dictationScript(wordingOn(2025, crossing), { ...call, at: new Date('2026-07-01T22:30:00Z') });
  expect(said(lines, 'closing')).toEqual([
    '02.07.2026, 00:30 Uhr. Verfahren Befehlsübermittlung beendet.',
    'Ich wiederhole: Verfahren Befehlsübermittlung beendet.',
    'Richtig.',
  ]);
});

it('spells out codes, signals and km', () => {
  const spelled = dictationScript(wordingOn(2025, crossing), call).flatMap(({ spellings }) => spellings);
  expect(Object.fromEntries(spelled.map(({ written, spoken }) => [written, spoken]))).toMatchObject({
    'P 1': 'Papa eins',
    '33,500': 'drei drei Komma fünf null null',
    'FWL-001-28790': 'Foxtrot Whiskey Lima Strich null null eins Strich zwo acht sieben neun null',
  });
});

it('has the code read back on the form of 2012, with no closing words', () => {
  const lines = dictationScript(wordingOn(2012, crossing), { ...call, identifier: 'FRST-001' });
  expect(said(lines, 'read-back')).toEqual(['… Übermittlungscode FRST-001', 'Richtig.']);
  expect(lines.map(({ text }) => text).join()).not.toContain('Verfahren');
});

it('tells staff not to dictate the order on', () => {
  expect(dictationScript(wordingOn(2025, crossing), { ...call, viaStaff: true }).at(-1).text).toContain(
    'Weiterdiktieren',
  );
});
