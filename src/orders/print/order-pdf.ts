import { renderPdf } from '../../platform/pdf/pdf';
import { dayOf, formatDay, formatTime } from '../../values/day';
import type { FormFace, OrderWording } from '../content/wording';
import { numberedDigitally } from '../digital/numbering';
import type { TransmissionState } from '../records/transitions';
import type { Method } from '../records/transmission.entity';
import { Pen } from './pen';
import { drawSheet, type Entries, type Stamp } from './sheet-frame';

/** What a sheet says of one transmission. Places and people are given by name. */
export interface PrintedTransmission {
  identifier: string;
  train: string;
  location: string;
  issuerLocation: string;
  method: Method;
  state: TransmissionState;
  dispatcher: string;
  driver?: string | undefined;
  /** Name and function of whoever took the dictation in order to hand it over. */
  staff?: string | undefined;
  /** At "Richtig", or on printing for handing over. Until then date and time stay empty. */
  datedAt?: Date | undefined;
  /** The identifier of the order that withdrew it. */
  withdrawnBy?: string | undefined;
  createdAt: Date;
  /** The issuer's copy, which the driver signs. */
  isCopy?: boolean;
}

const SIZES = [10, 9, 8];
const SIGN_HERE = '_______________________';

const METHODS = {
  dictated: 'diktiert',
  'dictated-via-staff': 'diktiert und ausgehändigt',
  'handed-over': 'ausgehändigt',
  digital: 'digital',
};

function stampOf(form: FormFace, { state, method, withdrawnBy }: PrintedTransmission): Stamp | undefined {
  switch (state) {
    case 'valid':
      return undefined;
    case 'prepared': {
      const headline = 'Vorbereitet – noch nicht gültig';
      // This very sheet goes to the driver, so it cannot bear a mark that would void it for good.
      if (method === 'handed-over') {
        return { headline, detail: 'Gilt erst, wenn der Tf den Befehl erhalten und die Kopie unterschrieben hat.' };
      }
      return { headline, detail: 'Die Übermittlung ist nicht abgeschlossen.', watermark: 'ENTWURF' };
    }
    case 'aborted': {
      const detail = 'Dieser Befehl hat nie gegolten.';
      return { headline: 'Abgebrochen – nicht gültig', detail, watermark: 'UNGÜLTIG', isCrossedOut: true };
    }
    case 'withdrawn': {
      const headline = `${form.withdrawalNote} ${withdrawnBy ?? ''}`;
      return { headline, detail: 'Dieser Befehl gilt nicht mehr.', watermark: 'UNGÜLTIG', isCrossedOut: true };
    }
    // Ril 408.2411 2.5: orders that are done are crossed out too.
    case 'done':
      return { headline: 'Erledigt', detail: 'Dieser Befehl gilt nicht mehr.', isCrossedOut: true };
  }
}

/** Ril 408.2411A01, fields V and W: the driver signs only what is handed over. */
function names(form: FormFace, { method, dispatcher, driver = '', staff }: PrintedTransmission): Entries {
  const signed = `${driver}\n\nUnterschrift ${SIGN_HERE}`;
  switch (method) {
    case 'handed-over':
      return { dispatcher, driver: signed };
    case 'dictated-via-staff':
      return {
        dispatcher: `${dispatcher} an ${staff ?? SIGN_HERE}\n\ngez. ${dispatcher} i. A. ${SIGN_HERE}`,
        driver: signed,
      };
    case 'dictated':
      return {
        dispatcher,
        driver: driver && (form.dictation === 'read-back' ? `gez. ${driver}` : `${driver} (diktiert)`),
      };
    case 'digital':
      return { dispatcher, driver: driver && `${driver} (quittiert)` };
  }
}

function entriesOn({ form, sheets }: OrderWording, transmission: PrintedTransmission, index: number): Entries {
  const { identifier, train, location, issuerLocation, datedAt, method } = transmission;
  const isWhole = form.identifier.standsOn === 'each-sheet';
  return {
    sheetCount: `${index + 1} von ${sheets.length}`,
    ...((isWhole || index === 0) && { train, location, issuerLocation }),
    ...((isWhole || index === sheets.length - 1) && {
      ...names(form, transmission),
      identifier,
      method: METHODS[method],
      date: datedAt && formatDay(dayOf(datedAt)),
      time: datedAt && formatTime(datedAt),
    }),
  };
}

/** One transmission's sheets, from the stored wording alone. The same input gives the same bytes. */
export function renderOrderPdf(wording: OrderWording, transmission: PrintedTransmission): Promise<Buffer> {
  const { form, sheets } = wording;
  const isDigital = transmission.method === 'digital';
  const befehle = isDigital ? wording.instructions.map(numberedDigitally) : wording.instructions;
  const remark = transmission.isCopy ? 'Kopie' : isDigital ? 'Ausdruck eines digitalen Befehls' : undefined;
  const title = `Befehl ${transmission.identifier}`;
  return renderPdf({ title, createdAt: transmission.createdAt, autoFirstPage: false }, (pdf) => {
    const pen = new Pen(pdf);
    for (const [index, { side, rows }] of sheets.entries()) {
      drawSheet(pen, {
        form,
        side,
        rows: rows.map((row) => ({ ...row, worded: befehle[row.instruction ?? -1] })),
        entries: entriesOn(wording, transmission, index),
        stamp: stampOf(form, transmission),
        remark,
        sizes: SIZES,
      });
    }
  });
}
