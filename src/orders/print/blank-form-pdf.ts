import { renderPdf } from '../../platform/pdf/pdf';
import { befehlOf, type Form } from '../../rulebook/forms/forms';
import { instantOf } from '../../values/day';
import { sheetOf } from '../content/sheets';
import { faceOf, wordBefehl } from '../content/word-order';
import { Pen } from './pen';
import { drawSheet } from './sheet-frame';

const SIZES = [10, 9, 8, 7.5, 7, 6.5, 6];

/** The empty form, a page for each side, to fill in by hand when Bebu is down. */
export function renderBlankFormPdf(form: Form): Promise<Buffer> {
  return renderPdf({ title: form.title, createdAt: instantOf(form.validFrom), autoFirstPage: false }, (pdf) => {
    const pen = new Pen(pdf);
    for (const side of form.sides) {
      const rows = sheetOf(form, side).rows.map((row) => {
        const befehl = befehlOf(form, row.number);
        const isHeading = befehl?.number !== row.number;
        return { ...row, worded: isHeading ? { ...row, clauses: [], unconfirmed: false } : wordBefehl(form, befehl) };
      });
      const remark = form.partial ? 'Enthält nur einen Teil der Befehle' : undefined;
      drawSheet(pen, { form: faceOf(form), side, rows, entries: { sheetCount: '___ von ___' }, remark, sizes: SIZES });
    }
  });
}
