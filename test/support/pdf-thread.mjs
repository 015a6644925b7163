import { workerData } from 'node:worker_threads';
import { extractText, getDocumentProxy, getResolvedPDFJS } from 'unpdf';

async function layout(bytes) {
  const { OPS } = await getResolvedPDFJS();
  const pdf = await getDocumentProxy(bytes);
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
  return { pages, bookmarks, files };
}

const READINGS = { layout, pages: async (bytes) => (await extractText(bytes)).text };

const { port, isAnswered } = workerData;
port.on('message', async ({ reading, bytes }) => {
  port.postMessage(
    await READINGS[reading](bytes).then(
      (result) => ({ result }),
      (error) => ({ error }),
    ),
  );
  Atomics.store(isAnswered, 0, 1);
  Atomics.notify(isAnswered, 0);
});
