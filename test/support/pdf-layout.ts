import { execFileSync } from 'node:child_process';

const INSPECT = `
  import { buffer } from 'node:stream/consumers';
  import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
  const { OPS } = await getResolvedPDFJS();
  const pdf = await getDocumentProxy(new Uint8Array(await buffer(process.stdin)));
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const byBaseline = new Map();
    for (const { str, transform } of (await page.getTextContent()).items) {
      const y = Math.round(page.view[3] - transform[5]);
      if (str.trim()) byBaseline.set(y, [...(byBaseline.get(y) ?? []), str]);
    }
    const { fnArray, argsArray } = await page.getOperatorList();
    const bars = argsArray
      .filter((_, at) => fnArray[at] === OPS.constructPath)
      .map((args) => args[2])
      .filter(([left, , right]) => left > 550 && right - left < 3);
    const lines = [...byBaseline].map(([y, texts]) => ({
      text: texts.join(' '),
      hasBar: bars.some(([, top, , bottom]) => top < y && y < bottom),
    }));
    pages.push({ lines, pictures: fnArray.filter((fn) => fn === OPS.paintImageXObject).length });
  }
  const flat = (items) => (items ?? []).flatMap((item) => [item, ...flat(item.items)]);
  const bookmarks = [];
  for (const { title, dest } of flat(await pdf.getOutline())) {
    bookmarks.push({ title, page: (await pdf.getPageIndex(dest[0])) + 1 });
  }
  const files = Object.values((await pdf.getAttachments()) ?? {}).map(({ filename, content }) => ({
    name: filename,
    text: Buffer.from(content).toString('latin1'),
  }));
  console.log(JSON.stringify({ pages, bookmarks, files }));`;

/** A PDF as a reader finds it: each page's lines with their margin bars, the bookmarks and the attached files. */
export function pdfLayout(bytes) {
  const options = { input: bytes, cwd: __dirname, maxBuffer: 1 << 28 };
  const layout = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', INSPECT], options));
  const lines = layout.pages.flatMap((page) => page.lines);
  return {
    ...layout,
    text: lines.map(({ text }) => text).join(' '),
    barred: lines.filter(({ hasBar }) => hasBar).map(({ text }) => text),
  };
}
