import { invalid } from '../platform/problem';

const [SHORTEST, LONGEST] = [8, 1024];

export function assertUsablePassword(password: string): void {
  if (password.length >= SHORTEST && password.length <= LONGEST) return;
  throw invalid(['password'], {
    en: `It needs ${SHORTEST} to ${LONGEST} characters.`,
    de: `Nötig sind ${SHORTEST} bis ${LONGEST} Zeichen.`,
  });
}

export function assertRepeated(password: string, again: string | undefined, field: string): void {
  if (password !== again) throw invalid([field], { en: 'The two differ.', de: 'Die Eingaben sind verschieden.' });
}
