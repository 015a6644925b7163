import { foldText } from '../values/text';

/** What spellings of one name share, whatever their umlauts and punctuation. */
export const fold = (name: string): string =>
  foldText(name)
    .replace(/[^a-z\d\u00f8-\u1fff]+/g, ' ')
    .trim();
