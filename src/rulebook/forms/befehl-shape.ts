import Handlebars from 'handlebars';
import { choice, flag, integer, leaf, text } from '../../dossier/shapes/leaves';
import { group, list, optional, type ValueOf } from '../../dossier/shapes/shape';
import type { Fault } from '../../values/fault';
import { ValueError } from '../../values/phrase';
import { parseProse } from '../../values/text';

/** What a Befehl does, whatever its number on a given form. */
export const MEANINGS = {
  'pass-signal': 'Vorbeifahrt am Signal',
  'proceed-after-passing': 'Weiterfahren nach Vorbeifahrt',
  'remain-stopped': 'Halten bleiben',
  withdraw: 'Befehl zurückziehen',
  speed: 'Geschwindigkeitsbeschränkung',
  'on-sight': 'Fahren auf Sicht',
  'secure-crossings': 'Halten vor Bahnübergängen',
  'free-text': 'Freitext',
  'start-in-sr': 'Starten in SR',
  'power-restriction': 'Eingeschränkte Fahrstromversorgung',
  enter: 'Einfahrt oder Weiterfahrt',
  leave: 'Ausfahrt',
  'wrong-line': 'Fahren auf dem Gegengleis',
  'out-and-back': 'Zurückkehrende Fahrt',
  'proceed-from-wrong-line': 'Weiterfahren vom Gegengleis',
  'stop-on-wrong-line': 'Halten auf dem Gegengleis',
  'train-protection': 'Zugbeeinflussung bedienen',
  'slow-to-next-signal': 'Höchstens 40 km/h bis zum nächsten Hauptsignal',
  'shunt-beyond-limit': 'Rangieren über die Rangiergrenze',
  'stop-at': 'Anhalten',
  'inspect-line': 'Strecke prüfen',
  'approach-restriction': 'Fahrt bis zur Langsamfahrstelle',
  'whistle-at-crossing': 'Zp 1 am Bahnübergang',
  'whistle-for-persons': 'Zp 1 für Personen am Gleis',
  'whistle-at-platform': 'Zp 1 am Bahnsteig',
  'pzb-fault': 'Gestörte PZB-Streckeneinrichtung',
};
export type Meaning = keyof typeof MEANINGS;

const FIELD_TYPES = {
  place: 'Betriebsstelle',
  signal: 'Signal',
  km: 'Kilometer',
  crossings: 'Kilometer von Bahnübergängen',
  speed: 'Geschwindigkeit',
  reasons: 'Nummern von Gründen',
  flag: 'Kreuz',
  choice: 'Auswahl',
  time: 'Uhrzeit',
  text: 'Text in einer Zeile',
  prose: 'Freitext',
};
export type FieldType = keyof typeof FIELD_TYPES;

export const number = text('Nummer', 12);
export const unconfirmed = optional(text('Unbestätigt'), 'Was daran keine Quelle belegt.');
const name = text('Feld', 40);

const field = group('Feld', {
  name,
  type: choice('Art', FIELD_TYPES),
  label: text('Beschriftung'),
  hint: text('Erläuterung'),
  required: optional(flag('Pflichtfeld')),
  unless: list('Entbehrlich neben', name, 'Ein Pflichtfeld darf fehlen, wenn eines dieser Felder gefüllt ist.'),
  needs: list('Braucht eines von', name),
  excludes: list('Nicht neben', name),
  notWith: list('Nicht mit Befehl', number),
  max: optional(integer('Höchstens', 1, 500), 'Die höchste Geschwindigkeit oder die Zahl der Einträge.'),
  choices: list('Auswahl', group('Möglichkeit', { value: text('Wert', 40), label: text('Beschriftung') })),
});

const meaning = group('Bedeutung', {
  is: choice('Bedeutung', MEANINGS),
  when: optional(name, 'Nur wenn dieses Feld gefüllt ist.'),
  unless: optional(name, 'Nur wenn dieses Feld leer ist.'),
  says: optional(text('Wortlaut'), 'Nur wenn ein Satz des Feldes so beginnt.'),
});

/** A broken template must show when the form is read, and not when a train is waiting. */
function parseTemplate(input: string): string {
  try {
    Handlebars.parse(input);
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, ' ');
    throw new ValueError({
      en: `This is no Handlebars template: ${cause}`,
      de: `Die Vorlage ist fehlerhaft: ${cause}`,
    });
  }
  return parseProse(input);
}

const clause = group('Auftrag', {
  number: optional(number),
  when: list('Angekreuzt bei', name, 'Ohne Angabe ist der Auftrag immer angekreuzt.'),
  equals: optional(text('Wert', 40), 'Nur wenn das Feld diesen Wert hat.'),
  wording: leaf('Wortlaut', 'prose', parseTemplate),
  unconfirmed,
});

const fields = {
  number,
  /** Further numbers under which a request may ask for it. */
  aliases: list('Auch als', number),
  /** The Befehl under whose number this one stands on the form, as 95.10 does under 95. */
  partOf: optional(number),
  title: text('Bezeichnung'),
  side: text('Seite', 20),
  situation: text('Anlass'),
  meanings: { ...list('Bedeutungen', meaning), isOptional: false },
  proceeds: optional(flag('Lässt einen Zug fahren')),
  delegable: optional(flag('Darf beauftragt werden')),
  revokes: list('Widerruft', choice('Bedeutung', MEANINGS)),
  implies: list('Gilt als angekreuzt', name),
  fields: list('Felder', field),
  clauses: { ...list('Aufträge', clause), isOptional: false },
  unconfirmed,
} as const;

export const befehlShape = group('Befehl', fields, {
  rules: (befehl): Fault[] => {
    const known = new Set(befehl.fields?.map((one) => one.name));
    const named = [
      ...(befehl.fields ?? []).flatMap((one) => [one.unless, one.needs, one.excludes]),
      ...befehl.meanings.flatMap((one) => [one.when, one.unless]),
      ...befehl.clauses.map((one) => one.when),
    ].flatMap((names) => names ?? []);
    const faults: Fault[] = [...new Set(named)]
      .filter((one) => !known.has(one))
      .map((one) => ({
        path: ['fields'],
        phrase: { en: `There is no field "${one}".`, de: `Das Feld „${one}“ fehlt.` },
      }));
    if (befehl.proceeds && befehl.delegable) {
      const phrase = {
        en: 'A Befehl that lets a train proceed is never delegated.',
        de: 'Ein Befehl, der einen Zug fahren lässt, wird nie beauftragt.',
      };
      faults.push({ path: ['delegable'], phrase });
    }
    return faults;
  },
});

export type Befehl = ValueOf<typeof befehlShape>;
export type Field = ValueOf<typeof field>;
export type Clause = ValueOf<typeof clause>;
