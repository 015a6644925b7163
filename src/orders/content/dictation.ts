import { Wordings } from '../../shipped/wording';
import { dayOf, formatDay, formatTime } from '../../values/day';
import { spell, spellingsIn } from './spelling';
import type { OrderWording, Sheet, WordedClause } from './wording';

export interface DictationLine {
  step: 'call' | 'content' | 'read-back' | 'closing';
  /** The listener is the driver, or the staff who will hand the order over. A note is done, not said. */
  speaker: 'dispatcher' | 'listener' | 'note';
  text: string;
  spellings: { written: string; spoken: string }[];
}

export interface Dictation {
  identifier: string;
  train: string;
  location: string;
  /** The desk as it announces itself: `Fdl Wilsenroth`. */
  workplace: string;
  issuerLocation: string;
  dispatcher: string;
  viaStaff?: boolean;
  /** The moment of "Richtig". Until then the script holds its place. */
  at?: Date | undefined;
}

/** The fixed words of Ril 408.2411A02 for when the exchange goes wrong. */
export const INTERJECTIONS = [
  { when: 'Die Wiederholung ist falsch', text: 'Falsch, ich wiederhole …', isRepeated: false },
  { when: 'Etwas wurde nicht verstanden', text: 'Bitte wiederholen', isRepeated: false },
  { when: 'Fehler im Diktat', text: 'Fehler, neues Verfahren Befehlsübermittlung vorbereiten', isRepeated: false },
  { when: 'Das Diktat wird abgebrochen', text: 'Verfahren Befehlsübermittlung abbrechen', isRepeated: true },
] as const;

const scripts = new Wordings();

/** A script has one line per turn, so no value may bring a line break of its own. */
const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

const tickedNumbers = ({ number, runs }: WordedClause): string[] => [
  ...(number === undefined ? [] : [number]),
  ...runs.flatMap((run) => (run.kind === 'box' && run.ticked ? run.number : [])),
];

function befehleOn({ rows }: Sheet, { instructions }: OrderWording) {
  const ticked = rows.filter((row) => row.ticked);
  return ticked.flatMap(({ number, partOf, instruction }, index) => {
    if (instruction === undefined) return [];
    const before = ticked[index - 1];
    const clauses = (instructions[instruction]?.clauses ?? [])
      .filter((clause) => clause.ticked)
      .map((clause) => ({ numbers: tickedNumbers(clause), sentence: oneLine(clause.sentence) }));
    const heading = before?.instruction === undefined ? before?.number : undefined;
    return { number, isPart: partOf !== undefined, heading, clauses };
  });
}

/** The exchange in which this order is dictated, turn by turn. */
export function dictationScript(wording: OrderWording, { at, viaStaff, ...given }: Dictation): DictationLine[] {
  const { form, sheets } = wording;
  const script = scripts.file(`orders/dictation/${form.dictation}`)({
    ...Object.fromEntries(Object.entries(given).map(([key, value]) => [key, oneLine(value)])),
    viaStaff,
    listener: viaStaff ? 'Mitarbeiter' : 'Tf',
    closingWords: form.closingWords,
    date: at ? formatDay(dayOf(at)) : '[Datum]',
    time: at ? `${formatTime(at)} Uhr` : '[Uhrzeit]',
    sheets: sheets.map((sheet, index) => ({
      side: sheet.side.title,
      count: `${index + 1} von ${sheets.length}`,
      befehle: befehleOn(sheet, wording),
    })),
  });
  return script.split('\n').map((line) => {
    const [step, speaker, ...words] = line.split(' | ');
    const text = words.join(' | ');
    // A workplace's code may hold a blank, which no pattern tells from the words before it.
    const cited = text.includes(given.identifier)
      ? [{ written: given.identifier, spoken: spell(given.identifier) }]
      : [];
    const isSpelled = speaker === 'dispatcher' && step !== 'closing';
    const spellings = isSpelled ? [...spellingsIn(text.replace(given.identifier, '')), ...cited] : [];
    return { step, speaker, text, spellings } as DictationLine;
  });
}
