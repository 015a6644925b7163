import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { font } from './fonts';

export type Pdf = PDFKit.PDFDocument;

export const MM = 72 / 25.4;

export interface PdfOptions extends Pick<PDFKit.PDFDocumentOptions, 'layout' | 'margins' | 'autoFirstPage'> {
  title: string;
  /** Taken from the content and never from the clock, so that the same content gives the same bytes. */
  createdAt: Date;
}

/** An A4 document with the fonts `regular` and `bold`. Pages stay open until `draw` returns. */
export async function renderPdf({ title, createdAt, ...page }: PdfOptions, draw: (pdf: Pdf) => void): Promise<Buffer> {
  const pdf = new PDFDocument({
    size: 'A4',
    lang: 'de-DE',
    displayTitle: true,
    bufferPages: true,
    font: '',
    info: { Title: title, Creator: 'Bebu', Producer: 'Bebu', CreationDate: createdAt },
    ...page,
  });
  for (const name of ['regular', 'bold'] as const) {
    // pdfkit takes a parsed font, which its typings do not say.
    pdf.registerFont(name, font(name) as unknown as Buffer);
  }
  draw(pdf.font('regular'));
  pdf.end();
  return buffer(pdf);
}
