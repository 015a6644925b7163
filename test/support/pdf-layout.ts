import { readPdf } from './pdf-reader';

/** A PDF as a reader finds it: each page's lines with their margin bars, the bookmarks and the attached files. */
export function pdfLayout(bytes) {
  const layout = readPdf('layout', bytes);
  const lines = layout.pages.flatMap((page) => page.lines);
  return {
    ...layout,
    text: lines.map(({ text }) => text).join(' '),
    barred: lines.filter(({ hasBar }) => hasBar).map(({ text }) => text),
  };
}
