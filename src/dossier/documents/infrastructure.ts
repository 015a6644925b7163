import { flag, integer, keyOf, km, openChoice, reference, text } from '../shapes/leaves';
import { group, list, optional, table } from '../shapes/shape';
import { line, period, periodFaults, place } from './common-fields';
import { PLACE_KINDS } from './vocabulary';

export const speed = integer('km/h', 1, 500);

export const lineShape = group(
  'Strecke',
  {
    number: keyOf('line', 'Streckennummer'),
    name: optional(text('Name')),
    laNumber: optional(text('Nummer in der La', 20)),
    fromKm: optional(km('Von km')),
    toKm: optional(km('Bis km')),
    tracks: optional(integer('Streckengleise', 1, 8)),
    bidirectional: optional(flag('Gleiswechselbetrieb')),
    ...period,
    speeds: list(
      'Geschwindigkeiten',
      group('Geschwindigkeit', { fromKm: km('Von km'), toKm: km('Bis km'), speed }, { identity: ['fromKm', 'toKm'] }),
    ),
  },
  { rules: periodFaults },
);

export const placeShape = group(
  'Betriebsstelle',
  {
    code: keyOf('place', 'Ril-100-Kürzel'),
    name: optional(text('Name')),
    kind: optional(openChoice('Art', PLACE_KINDS)),
    km: optional(table('Lage', line, km('km'))),
    ...period,
  },
  { rules: periodFaults },
);

export const workplaceShape = group(
  'Arbeitsplatz',
  {
    code: { ...keyOf('workplace', 'Kürzel'), hint: 'Steht vorn in der Kennung jedes Befehls.' },
    name: optional(text('Bezeichnung')),
    place: optional({ ...place, label: 'Standort' }),
    controls: list('Steuert', place),
    book: optional(reference('book', 'Betriebsstellenbuch')),
    form: optional(text('Befehlsvordruck', 40), 'Nur wenn nicht der jeweils gültige Vordruck verwendet wird.'),
    ...period,
  },
  { rules: periodFaults },
);
