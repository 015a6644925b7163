/** A file's name as reasons and the journal may quote it: no folder, one line, of bounded length. */
export const shownName = (path: string): string =>
  (path.split(/[/\\]/).at(-1) ?? '')
    .slice(-120)
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .normalize('NFC')
    .trim() || 'Tabelle';
