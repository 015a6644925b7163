import { choice, day, flag, integer, text } from '../../dossier/shapes/leaves';
import { group, type Group, type Leaf, list, optional, table, type ValueOf } from '../../dossier/shapes/shape';
import type { Fault } from '../../values/fault';
import { befehlShape, number, unconfirmed } from './befehl-shape';

const BOX_CONTENTS = {
  train: 'Zugnummer',
  location: 'Standort des Zuges',
  issuerLocation: 'Standort des Anweisenden',
  sheetCount: 'Anzahl der Vordrucke',
  date: 'Datum',
  time: 'Uhrzeit',
  driver: 'Triebfahrzeugführer',
  dispatcher: 'Anweisender',
  identifier: 'Kennung',
  method: 'Übermittlung',
};

const required = <I extends Leaf | Group>(label: string, item: I) =>
  ({ ...list(label, item), isOptional: false }) as const;

/** One box of the head or the foot. */
const box = group('Feld', {
  holds: choice('Inhalt', BOX_CONTENTS),
  letter: optional(text('Buchstabe', 2)),
  label: text('Beschriftung'),
});

const side = group('Seite', {
  name: text('Name', 20),
  title: text('Überschrift'),
  locationLabel: optional(text('Beschriftung des Standorts'), 'Wo sie auf dieser Seite anders lautet.'),
});

export const formShape = group(
  'Befehlsvordruck',
  {
    id: text('Kürzel', 40),
    title: text('Bezeichnung'),
    validFrom: day('Gültig ab'),
    source: text('Quelle'),
    partial: flag('Nur in Teilen bekannt'),
    unconfirmed: list('Unbestätigt', text('Angabe')),
    identifier: group('Kennung', {
      label: text('Bezeichnung'),
      withTrain: flag('Mit Zugnummer'),
      digits: integer('Stellen', 1, 6),
      digitalDigits: optional(integer('Stellen beim digitalen Befehl', 1, 6), 'Ohne Angabe gibt es ihn nicht.'),
      standsOn: choice('Steht auf', { 'each-sheet': 'jedem Vordruck', 'last-sheet': 'dem letzten Vordruck' }),
    }),
    dictation: choice('Ablauf des Diktats', { procedure: 'Verfahren Befehlsübermittlung', 'read-back': 'Wiederholen' }),
    closingWords: optional(text('Schlussworte'), 'Erst ihre Wiederholung macht einen diktierten Befehl gültig.'),
    withdrawalNote: text('Vermerk auf dem zurückgezogenen Befehl'),
    digitalRevocation: optional(text('Zusatz beim Widerruf eines digitalen Befehls ohne eigenen Widerruf')),
    sides: required('Seiten', side),
    head: required('Kopfzeile', box),
    foot: required('Fußzeile', box),
    signals: group('Signale', {
      kinds: required('Zugelassene Abkürzungen', text('Abkürzung', 20)),
      unnamed: list('Ohne Bezeichnung', text('Abkürzung', 20)),
      writtenAs: table('Geschrieben als', text('Im Buch', 20), text('Im Befehl', 20)),
    }),
    reasons: list('Gründe', group('Grund', { number: integer('Nummer', 1, 999), text: text('Anlass'), unconfirmed })),
    /** Headings of Befehle that consist only of their parts. */
    headings: list('Überschriften', group('Überschrift', { number, title: text('Bezeichnung') })),
    befehle: required('Befehle', befehlShape),
  },
  {
    rules: ({ befehle, sides }): Fault[] =>
      befehle.flatMap((befehl, index) => {
        if (befehle.findIndex((other) => other.number === befehl.number) < index) {
          const phrase = { en: 'This number is used twice.', de: 'Diese Nummer kommt zweimal vor.' };
          return [{ path: ['befehle', index, 'number'], phrase }];
        }
        if (sides.some(({ name }) => name === befehl.side)) return [];
        const phrase = { en: 'The form has no such side.', de: 'Diese Seite hat der Vordruck nicht.' };
        return [{ path: ['befehle', index, 'side'], phrase }];
      }),
  },
);

export type Form = ValueOf<typeof formShape>;
export type Box = ValueOf<typeof box>;
