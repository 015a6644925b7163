import { conflict } from '../../platform/problem';

export const STATE_NAMES = {
  draft: 'Entwurf',
  submitted: 'Wartet auf Freigabe',
  approved: 'Freigegeben',
  rejected: 'Zurückgegeben',
  discarded: 'Verworfen',
};

export type ChangeState = keyof typeof STATE_NAMES;
export type ChangeAction = 'edit' | 'submit' | 'retract' | 'approve' | 'reject' | 'discard';

const TRANSITIONS: Record<ChangeState, Partial<Record<ChangeAction, ChangeState>>> = {
  draft: { edit: 'draft', submit: 'submitted', discard: 'discarded' },
  submitted: { approve: 'approved', reject: 'rejected', retract: 'draft' },
  rejected: { edit: 'draft', submit: 'submitted', discard: 'discarded' },
  approved: {},
  discarded: {},
};

export const OPEN_STATES: ChangeState[] = ['draft', 'submitted', 'rejected'];

export const allows = (state: ChangeState, action: ChangeAction): boolean => action in TRANSITIONS[state];

export function stateAfter(state: ChangeState, action: ChangeAction): ChangeState {
  const next = TRANSITIONS[state][action];
  if (next) return next;
  const phrase = {
    en: `Cannot ${action} a change in the state "${state}".`,
    de: `Das geht nicht mehr: Die Änderung hat den Stand „${STATE_NAMES[state]}“.`,
  };
  throw conflict('wrong-state', phrase, { state });
}
