import { forbidden } from '../platform/problem';
import { notA } from '../values/phrase';
import { parseText } from '../values/text';

export const ROLE_NAMES = {
  planner: 'Aufsteller',
  approver: 'Freigeber',
  dispatcher: 'Fahrdienstleiter',
  auditor: 'Auditor',
  admin: 'Administrator',
};

export type Role = keyof typeof ROLE_NAMES;
export const ROLES = Object.keys(ROLE_NAMES) as Role[];

export const ROLE_WORK: Record<Role, string> = {
  planner: 'ändert Bücher, führt die La, erledigt Prüfungen',
  approver: 'sieht Änderungen durch und gibt sie frei',
  dispatcher: 'schreibt, diktiert und druckt Befehle',
  auditor: 'sieht Befunde, Befehle und das Journal',
  admin: 'verwaltet Benutzer und Zähler',
};

/** Whoever does something. The login identifies them for ever. */
export interface Actor {
  login: string;
  name: string;
  roles: readonly Role[];
  /** The desks at which a dispatcher may act. */
  workplaces: readonly string[];
}

export function parseLogin(input: string): string {
  const login = input.trim().normalize('NFC').toLowerCase();
  if (/^[\p{L}\d][\p{L}\d._@-]{0,99}$/u.test(login)) return login;
  throw notA(input, { en: 'a login', de: 'kein Anmeldename' }, 'fdl.wilsenroth');
}

export const parseName = (input: string): string => parseText(input, 80);

export function parseEmail(input: string): string {
  const address = input.trim();
  if (address.length <= 254 && /^[\w.!#$%&'*+/=?^`{|}~-]+@[\p{L}\d.-]+$/u.test(address)) return address;
  throw notA(input, { en: 'a mail address', de: 'keine E-Mail-Adresse' }, 'planung@example.org');
}

// No user's login begins with a bracket.
export const COMMAND_LINE: Actor = { login: '(command line)', name: 'Kommandozeile', roles: [], workplaces: [] };
export const BEBU_ITSELF: Actor = { login: '(bebu)', name: 'Bebu', roles: [], workplaces: [] };
export const DRIVER: Actor = { login: '(driver)', name: 'Tf', roles: [], workplaces: [] };
export const KEEPER: Actor = { login: '(crossing keeper)', name: 'Wärter', roles: [], workplaces: [] };

export const dispatchesAt = ({ roles, workplaces }: Actor, workplace: string): boolean =>
  roles.includes('dispatcher') && workplaces.includes(workplace);

export function assertDispatchesAt(actor: Actor, workplace: string): void {
  if (dispatchesAt(actor, workplace)) return;
  throw forbidden({
    en: `${actor.login} is no dispatcher of the workplace ${workplace}.`,
    de: `Sie sind nicht als Fahrdienstleiter für ${workplace} eingetragen.`,
  });
}
