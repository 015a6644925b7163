import { BLOCK_TYPES, DETECTION } from '../dossier/documents/vocabulary';
import { choice, day, flag, integer, prose, text } from '../dossier/shapes/leaves';
import { group, list, optional, type ValueOf } from '../dossier/shapes/shape';
import type { Day } from '../values/day';
import type { Fault } from '../values/fault';
import { readRulebook } from './rulebook-files';

/** What the documents can say of the track behind a signal, besides its block type. */
const FACTS = [
  'open-line',
  'both-ways',
  'block-unknown',
  'timed-clearance',
  'block-section-test',
  'evaluate-indications',
  'permission-changes',
  'permission-unknown',
  'neighbour-lock',
] as const;
export type Fact = (typeof FACTS)[number] | keyof typeof BLOCK_TYPES;

const ORDERS = { 'on-sight': 'Fahren auf Sicht', 'secure-crossings': 'Halten vor BÜ' };

/** A fact, an order that an answer has called for, or an answer such as `block-fault=yes`. */
const token = text('Bedingung', 80);
const conditions = { when: list('Wenn alle', token), whenAny: list('Wenn eine', token), unless: list('Außer', token) };
export type Conditions = Partial<Record<keyof typeof conditions, string[]>>;

const answer = group('Antwort', {
  id: text('Kürzel', 40),
  label: text('Beschriftung'),
  ...conditions,
  halts: optional(text('Hält an mit')),
  orders: optional(choice('Verlangt Befehl', ORDERS)),
});

const step = group('Schritt', {
  id: text('Kürzel', 40),
  ...conditions,
  forEachCrossing: optional(flag('Für jeden Bahnübergang')),
  title: text('Titel'),
  question: prose('Frage'),
  points: list('Punkte', prose('Punkt')),
  source: text('Quelle'),
  answers: { ...list('Antworten', answer), isOptional: false } as const,
});

const note = group('Hinweis', { ...conditions, text: prose('Text'), source: optional(text('Quelle')) });

const procedureShape = group(
  'Signal kommt nicht in Fahrtstellung',
  {
    validFrom: day('Gültig ab'),
    basis: prose('Grundlage'),
    /** Local rules under these modules are shown beside the steps. */
    modules: list('Module', text('Modul', 40)),
    onSight: group('Fahren auf Sicht', {
      source: text('Quelle'),
      affectedSectionOnly: list(
        'Nur im betroffenen Abschnitt bei',
        group('Block', {
          blockType: choice('Streckenblock', BLOCK_TYPES),
          detection: optional(choice('Gleisfreimeldung', DETECTION)),
        }),
      ),
      reason: optional(group('Grund', { number: integer('Nummer', 1, 999), form: text('Vordruck'), ...conditions })),
    }),
    caveats: list('Vorbehalte', note),
    steps: { ...list('Schritte', step), isOptional: false } as const,
    reminders: list('Hinweise zum Befehl', note),
  },
  {
    // A mistyped condition would quietly drop a question.
    rules: ({ steps, caveats = [], reminders = [] }): Fault[] => {
      const given = steps.flatMap(({ id, answers }) => answers.map((one) => `${id}=${one.id}`));
      const known = new Set([...FACTS, ...Object.keys({ ...BLOCK_TYPES, ...ORDERS }), ...given]);
      return [...steps, ...steps.flatMap(({ answers }) => answers), ...caveats, ...reminders]
        .flatMap(({ when = [], whenAny = [], unless = [] }) => [...when, ...whenAny, ...unless])
        .filter((name) => !known.has(name))
        .map((name) => ({
          path: ['steps'],
          phrase: { en: `The condition "${name}" is not known.`, de: `Die Bedingung „${name}“ ist unbekannt.` },
        }));
    },
  },
);

export type Procedure = ValueOf<typeof procedureShape>;
export type Answer = ValueOf<typeof answer>;

let editions: Procedure[] | undefined;

/** The edition in force. Before the first there is no better one than the first. */
export function procedureOn(today: Day): Procedure {
  editions ??= readRulebook('signal-help', procedureShape).sort((a, b) => a.validFrom.localeCompare(b.validFrom));
  const procedure = editions.findLast(({ validFrom }) => validFrom <= today) ?? editions[0];
  if (!procedure) throw new Error('The rulebook has no signal help.');
  return procedure;
}

export const holds = ({ when = [], whenAny, unless = [] }: Conditions, known: ReadonlySet<string>): boolean =>
  when.every((name) => known.has(name)) &&
  (whenAny?.some((name) => known.has(name)) ?? true) &&
  !unless.some((name) => known.has(name));
