import { type Cell, csvFile } from '../../platform/csv';
import { formatInstant } from '../../values/day';
import type { Remark } from '../guards/verdict';
import { STATE_NAMES } from '../records/transitions';
import { METHOD_NAMES } from '../records/transmission.entity';
import type { RegisterRow } from './register';

const instant = (at: Date | null): Cell => at && formatInstant(at);
const yesNo = (value: unknown): Cell => (value ? 'ja' : 'nein');
const said = (remarks: readonly Remark[] = []): Cell => remarks.map(({ phrase }) => phrase.de).join(' ');

const COLUMNS: Record<string, (row: RegisterRow) => Cell> = {
  Zeit: ({ at }) => instant(at),
  Code: ({ code }) => code,
  Kennung: ({ identifier }) => identifier,
  Zug: ({ train }) => train,
  Standort: ({ location }) => location,
  Verantwortet: ({ owner }) => owner,
  Übermittelt: ({ workplace }) => workplace,
  Dauerbefehl: ({ standing }) => yesNo(standing),
  Vordruck: ({ form }) => form,
  // With the word before it, a spreadsheet does not take 9.1 for a date.
  Befehle: ({ numbers }) => `Befehl ${numbers.join(', ')}`,
  Wortlaut: ({ sentences }) => sentences.join('\n'),
  Übermittlung: ({ method }) => method && METHOD_NAMES[method],
  Stand: ({ state }) => (state ? STATE_NAMES[state] : 'Keinem Zug erteilt'),
  Fahrdienstleiter: ({ dispatcher }) => dispatcher,
  Anmeldename: ({ login }) => login,
  Triebfahrzeugführer: ({ driver }) => driver,
  'Gültig ab': ({ validAt }) => instant(validAt),
  Beendet: ({ closedAt }) => instant(closedAt),
  'Zurückgezogen mit': ({ withdrawnBy }) => withdrawnBy,
  Buch: ({ verdict }) => verdict.book?.code,
  Ausgabe: ({ verdict }) => verdict.book?.edition,
  Warnungen: ({ verdict }) => said(verdict.warnings),
  'Nicht geprüft': ({ verdict }) => said(verdict.unchecked),
  'Trotz Einwand': ({ override }) => yesNo(override),
  Einwand: ({ override }) => said(override?.conflicts),
  Begründung: ({ override }) => override?.reason,
};

export const registerCsv = (rows: readonly RegisterRow[]): Buffer =>
  csvFile(
    Object.keys(COLUMNS),
    rows.map((row) => Object.values(COLUMNS).map((cell) => cell(row))),
  );
