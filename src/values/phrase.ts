/** One statement in both of Bebu's languages: English for the API and command line, German for the pages. */
export interface Phrase {
  en: string;
  de: string;
}

/** Input that cannot be read as the value it should be. */
export class ValueError extends Error {
  constructor(readonly phrase: Phrase) {
    super(phrase.en);
  }
}

/** "<input> is not a km. Write it like 33,500." */
export function notA(input: string, what: Phrase, example: string): ValueError {
  const shown = input.length > 60 ? `${input.slice(0, 60)}…` : input;
  return new ValueError({
    en: `${JSON.stringify(shown)} is not ${what.en}. Write it like ${example}.`,
    de: `„${shown}“ ist ${what.de}. Beispiel: ${example}.`,
  });
}

/** The parser's result, or undefined where it refuses the input. */
export function attempt<T>(parse: (input: string) => T, input: string): T | undefined {
  try {
    return parse(input);
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}
