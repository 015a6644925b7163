const DIGITS = ['null', 'eins', 'zwo', 'drei', 'vier', 'fünf', 'sechs', 'sieben', 'acht', 'neun'];

/** The international spelling alphabet. Ril 408.2411A02 prescribes none, so this help is Bebu's own. */
const LETTERS = new Map(
  `Alfa Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliett Kilo Lima Mike November Oscar Papa Quebec Romeo
  Sierra Tango Uniform Victor Whiskey X-ray Yankee Zulu`
    .split(/\s+/)
    .map((word) => [word.charAt(0), word]),
);

const MARKS: Record<string, string> = { '-': 'Strich', ',': 'Komma', '.': 'Punkt', '+': 'plus' };

const spellCharacter = (character: string): string =>
  (/\d/.test(character) ? DIGITS[Number(character)] : (LETTERS.get(character) ?? MARKS[character])) ?? character;

/** `FWL-001` → `Foxtrot Whiskey Lima Strich null null eins` */
export const spell = (code: string): string => (code.match(/\S/gu) ?? []).map(spellCharacter).join(' ');

const CODE = /[A-Z][A-Z0-9]*-\d{3,}(?:-\d+)?/;
const SIGNAL_OR_NUMBER = /(?:[A-Z] ?|x\.)?\d+(?:[,.]\d+)*(?:[A-Z]\d*)?/;
const SPELLED = new RegExp(`(?<![\\p{L}\\d])(?:${CODE.source}|${SIGNAL_OR_NUMBER.source})(?![\\p{L}\\d])`, 'gu');

/** The codes, signal names and numbers in a line that are easily misheard, each with its spelling. */
export const spellingsIn = (line: string): { written: string; spoken: string }[] =>
  [...new Set(line.match(SPELLED))]
    .filter((written) => written.length > 1)
    .map((written) => ({ written, spoken: spell(written) }));
