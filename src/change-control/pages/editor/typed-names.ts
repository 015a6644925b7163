import { Injectable } from '@nestjs/common';
import type { Group, Leaf, Referent } from '../../../dossier/shapes/shape';
import { walkLeaves } from '../../../dossier/shapes/walk-shape';
import { type Fault, type Path, valueAt } from '../../../values/fault';
import { attempt, type Phrase } from '../../../values/phrase';
import { parseText } from '../../../values/text';
import { type Suggestion, Suggestions } from '../../suggestions';
import type { Typed } from './form-content';

const NAMED: readonly Referent[] = ['place', 'book', 'workplace'];
const LONGEST_NAME = 80;
/** Each costs a search, and nobody types more between two looks at the form. */
const MOST_LOOKED_UP = 50;

const listed = (some: readonly Suggestion[]): string =>
  some
    .slice(0, 4)
    .map(({ value, label }) => `${label} (${value})`)
    .join(', ');

/** Turns the names that a planner has typed in place of codes into those codes. */
@Injectable()
export class TypedNames {
  constructor(private readonly suggestions: Suggestions) {}

  /** Alters `content`, and returns the names that fit nothing or several. What is spelled as a code is taken as one. */
  async resolve(shape: Group, content: Typed): Promise<Fault[]> {
    const names: { referent: Referent; name: string; path: Path }[] = [];
    walkLeaves(shape, content, ({ refersTo, parse }: Leaf, value, path) => {
      const name = attempt((input) => parseText(input, LONGEST_NAME), String(value));
      if (!refersTo || !NAMED.includes(refersTo) || !name || attempt(parse, name) === name) return;
      names.push({ referent: refersTo, name, path });
    });
    const faults: Fault[] = [];
    for (const { referent, name, path } of names.slice(0, MOST_LOOKED_UP)) {
      const meant = await this.suggestions.meantBy(referent, name);
      const owner = valueAt(content, path.slice(0, -1)) as Typed;
      if (meant.length === 1) owner[String(path.at(-1))] = meant[0]?.value;
      else faults.push({ path: ['content', ...path], phrase: await this.doubtAbout(referent, name, meant) });
    }
    return faults;
  }

  private async doubtAbout(referent: Referent, name: string, meant: readonly Suggestion[]): Promise<Phrase> {
    const near = listed(meant.length > 0 ? meant : await this.suggestions.for(referent, name));
    if (near)
      return {
        en: `"${name}" is not clear. It may be ${near}.`,
        de: `„${name}“ ist nicht eindeutig. Zur Wahl: ${near}.`,
      };
    return {
      en: `"${name}" is not known. Write a new code in capitals.`,
      de: `„${name}“ ist nicht bekannt. Ein neues Kürzel bitte in Großbuchstaben schreiben.`,
    };
  }
}
