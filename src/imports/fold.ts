/** What spellings of one name share: `Bruckmühl`, `bruckmuehl` and `BRUCKMUHL` come out the same. */
export const fold = (name: string): string =>
  name
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1')
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();
