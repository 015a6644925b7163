import { parseText } from '../../values/text';
import { choice, flag, integer, km, leaf, openChoice, reference, text } from '../shapes/leaves';
import { group, list, optional, type ValueOf } from '../shapes/shape';
import { between, betweenFaults, line, place } from './common-fields';
import * as words from './vocabulary';

// What stands along the track. A book and its plant describe it in the same terms, so that they can be compared.

export const interlocking = group('Stellwerk', {
  kind: optional(choice('Bauart', words.INTERLOCKING_KINDS)),
  model: optional(text('Bauform'), 'Etwa Sp Dr S60.'),
});

export const blockSection = group(
  'Streckenabschnitt',
  {
    line,
    between,
    blockType: optional(choice('Streckenblock', words.BLOCK_TYPES)),
    model: optional(text('Bauform')),
    detection: optional(openChoice('Gleisfreimeldung', words.DETECTION)),
    detectionSections: optional(integer('Freimeldeabschnitte', 0, 999)),
    directionLock: optional(flag('Gegenfahrschutz durch Erlaubnis')),
    permissionChange: optional(choice('Erlaubniswechsel', words.PERMISSION_CHANGES)),
    timedClearanceCheck: optional(flag('Räumungsprüfung auf Zeit vorgeschrieben')),
  },
  { identity: ['line', 'between'], rules: betweenFaults },
);

export const signal = group(
  'Signal',
  {
    name: text('Bezeichnung', 40),
    kind: optional(choice('Verwendung', words.SIGNAL_KINDS)),
    line: optional(line),
    place: optional(place, 'Bei Signalen eines Bahnhofs.'),
    between: optional(between, 'Bei Blocksignalen.'),
    km: optional(km('km')),
    direction: optional(choice('Richtung', words.DIRECTIONS)),
    substitute: optional(openChoice('Zusatzsignal', words.SUBSTITUTE_SIGNALS)),
    workplace: optional(reference('workplace', 'Bedient von')),
    equipment: list('Ausrüstung', text('Ausrüstung', 80), 'Etwa pzb-500.'),
  },
  { identity: ['name', 'place', 'between'], rules: betweenFaults },
);

/** `MKMR/P 202` for a station's signal, the name alone for a block signal. */
function parseSignalReference(input: string): string {
  const reference = parseText(input, 60);
  return reference.replace(/^([^/]+?) ?\/ ?/, (_, code: string) => `${code.toUpperCase()}/`);
}

export const crossing = group(
  'Bahnübergang',
  {
    line,
    km: km('km'),
    name: optional(text('Name')),
    place: optional(place, 'Wenn er in einem Bahnhof liegt.'),
    protection: optional(openChoice('Sicherung', words.CROSSING_PROTECTION)),
    control: optional(openChoice('Steuerung', words.CROSSING_CONTROL)),
    closureLimitSeconds: optional(integer('Höchste Schließzeit in s', 1, 86_400)),
    coveredBy: list('Gedeckt durch', leaf('Signal', 'signal', parseSignalReference)),
  },
  { identity: ['line', 'km'] },
);

export const platform = group(
  'Bahnsteig',
  { place, name: text('Bezeichnung', 40), length: optional(integer('Länge in m', 1, 9999)) },
  { identity: ['place', 'name'] },
);

export const passengerCrossing = group(
  'Reisendenübergang',
  {
    place,
    guardedBy: optional(openChoice('Gesichert durch', words.GUARDS)),
    notifiedBy: optional(text('Benachrichtigung'), 'Wer benachrichtigt den sichernden Mitarbeiter, und wie?'),
  },
  { identity: ['place'] },
);

export const equipment = {
  interlocking: optional(interlocking),
  blockSections: list('Streckenblock', blockSection),
  signals: list('Signale', signal),
  crossings: list('Bahnübergänge', crossing),
  platforms: list('Bahnsteige', platform),
  passengerCrossings: list('Reisendenübergänge', passengerCrossing),
  shortOverlaps: list(
    'Verkürzte Durchrutschwege',
    group('Verkürzter Durchrutschweg', { place, track: optional(text('Gleis', 40)) }, { identity: ['place', 'track'] }),
  ),
};

export type BlockSection = ValueOf<typeof blockSection>;
export type Signal = ValueOf<typeof signal>;
export type Crossing = ValueOf<typeof crossing>;
