const withoutAccents = (text: string): string =>
  /[^ -~]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss') : text;

/** What spellings of one name share: `Bruckmühl`, `bruckmuehl` and `BRUCKMUHL` come out the same. */
export const fold = (name: string): string =>
  withoutAccents(name.toLowerCase())
    .replace(/(?<=[aou])e/g, '')
    .replace(/[^a-z\d\u00f8-\u1fff]+/g, ' ')
    .trim();
