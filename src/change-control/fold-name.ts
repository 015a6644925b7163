import { foldText } from '../values/text';

/** What spellings of one name share: `foldText`, and without punctuation. */
export const foldName = (name: string): string =>
  foldText(name)
    .replace(/[^a-z\d\u00f8-\u1fff]+/g, ' ')
    .trim();
