import { readPdf } from './pdf-reader';

/** The text of each page, as a PDF reader finds it. */
export const pdfPages = (bytes) => readPdf('pages', bytes);

export const pdfText = (bytes) => pdfPages(bytes).join(' ').replace(/\s+/g, ' ');
