import type { Network } from '../../dossier/network';
import { type Answer, holds, type Procedure } from '../../rulebook/signal-help';
import { type Wording, Wordings } from '../../shipped/wording';
import { signalName } from './desk-signals';
import type { Site } from './site';
import type { CrossingAhead } from './track-ahead';

/** The answers so far, by their question's key. */
export type Answers = Readonly<Record<string, string>>;

export interface Question {
  key: string;
  title: string;
  question: string;
  points: string[];
  source: string;
  answers: Answer[];
  crossing?: CrossingAhead | undefined;
  given?: Answer | undefined;
}

export interface Note {
  text: string;
  source?: string | undefined;
}

export interface Walk {
  caveats: Note[];
  answered: Question[];
  /** The question to answer now. It has `given` if that answer halts the walk. Absent at the end. */
  open?: Question;
  reminders: Note[];
  /** The site's facts, the answers given and the orders that they call for. */
  known: ReadonlySet<string>;
}

const wordings = new Wordings();
const compiled = new Map<string, Wording>();

function fill(template: string, words: object): string {
  let wording = compiled.get(template);
  if (!wording) compiled.set(template, (wording = wordings.compile(template)));
  return wording(words);
}

function wordsOf(network: Network, site: Site) {
  const { signal, behind, ahead, blockSignals, entrySignal, worksBothEnds, facts } = site;
  const next = blockSignals[0] ?? entrySignal;
  const aheadName = ahead === undefined ? '„nächste Zugmeldestelle“' : network.placeName(ahead);
  const here = behind ?? signal.value.place;
  return {
    signal: signalName(signal.value),
    isAutomaticSignal: signal.value.kind === 'Sbk' || signal.value.kind === 'Zbk',
    nextSignal: next ? signalName(next) : `Hauptsignal vor ${aheadName}`,
    behind: here === undefined ? '„rückliegende Zugmeldestelle“' : network.placeName(here),
    ahead: aheadName,
    worksBothEnds,
    isTimed: facts.has('timed-clearance'),
  };
}

export const crossingName = ({ km, name }: CrossingAhead): string => `BÜ km ${km}${name ? ` (${name})` : ''}`;

/** Goes through the steps that apply here, as far as the answers reach. */
export function walk(procedure: Procedure, network: Network, site: Site, answers: Answers): Walk {
  const known = new Set<string>(site.facts);
  const words = wordsOf(network, site);
  const notes = (all: Procedure['reminders'] = []) =>
    all.filter((note) => holds(note, known)).map(({ text, source }) => ({ text: fill(text, words), source }));
  const caveats = notes(procedure.caveats);
  const answered: Question[] = [];

  for (const step of procedure.steps) {
    if (!holds(step, known)) continue;
    for (const crossing of step.forEachCrossing ? site.crossings : [undefined]) {
      const key = crossing ? `${step.id} ${crossing.km}` : step.id;
      const worded = (text: string) =>
        fill(text, { ...words, crossing: crossing && { ...crossing, name: crossingName(crossing) } });
      const offered = step.answers.filter((answer) => holds(answer, known));
      const given = offered.find(({ id }) => id === answers[key]);
      const question = {
        key,
        title: worded(step.title),
        question: worded(step.question),
        points: (step.points ?? []).map(worded).filter((point) => point !== ''),
        source: step.source,
        answers: offered,
        crossing,
        given,
      };
      if (!given || given.halts !== undefined) return { caveats, answered, open: question, reminders: [], known };
      answered.push(question);
      known.add(`${step.id}=${given.id}`);
      if (given.orders) known.add(given.orders);
    }
  }
  return { caveats, answered, reminders: notes(procedure.reminders), known };
}
