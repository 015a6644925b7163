import { conflict } from '../../platform/problem';

export const STATE_NAMES = {
  prepared: 'Vorbereitet',
  valid: 'Gültig',
  done: 'Erledigt',
  withdrawn: 'Zurückgezogen',
  aborted: 'Abgebrochen',
};

export type TransmissionState = keyof typeof STATE_NAMES;
type DigitalAction = 'retrieve' | 'release' | 'reject' | 'put-on-paper';
export type TransmissionAction = 'date' | 'confirm' | 'abort' | 'lift-hold' | 'complete' | 'withdraw' | DigitalAction;

const TRANSITIONS: Record<TransmissionState, Partial<Record<TransmissionAction, TransmissionState>>> = {
  prepared: {
    date: 'prepared',
    confirm: 'valid',
    abort: 'aborted',
    retrieve: 'prepared',
    release: 'prepared',
    reject: 'aborted',
    'put-on-paper': 'aborted',
  },
  valid: { 'lift-hold': 'valid', complete: 'done', withdraw: 'withdrawn', 'put-on-paper': 'valid' },
  done: {},
  withdrawn: {},
  aborted: {},
};

export const allows = (state: TransmissionState, action: TransmissionAction): boolean => action in TRANSITIONS[state];

export const isFinal = (state: TransmissionState): boolean => Object.keys(TRANSITIONS[state]).length === 0;

export function stateAfter(state: TransmissionState, action: TransmissionAction): TransmissionState {
  const next = TRANSITIONS[state][action];
  if (next) return next;
  const phrase = {
    en: `Cannot ${action} a transmission in the state "${state}".`,
    de: `Das geht nicht: Der Befehl hat den Stand „${STATE_NAMES[state]}“.`,
  };
  throw conflict('wrong-state', phrase, { state });
}
