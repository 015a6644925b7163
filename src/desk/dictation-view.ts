import { dictationScript, INTERJECTIONS } from '../orders/content/dictation';
import type { Given } from '../orders/records/transmission.entity';

const STEP_NAMES = { call: 'Anruf', content: 'Diktat', 'read-back': 'Wiederholung', closing: 'Abschluss' };

/** Up to "Richtig", `steps` is the exchange without its end. After that it is the end, and the rest is `spoken`. */
export function dictationView({ order, transmission }: Given) {
  const { identifier, train, location, workplaceName, issuerLocation, dispatcher, method, datedAt } = transmission;
  const viaStaff = method === 'dictated-via-staff';
  const speakers = { dispatcher: 'Sie', listener: viaStaff ? 'Mitarbeiter' : 'Tf', note: '' };
  const lines = dictationScript(order.wording, {
    identifier,
    train,
    location,
    issuerLocation,
    dispatcher,
    viaStaff,
    workplace: workplaceName,
    at: datedAt ?? undefined,
  });
  const all = Object.entries(STEP_NAMES).map(([step, name]) => ({
    name,
    lines: lines.filter((line) => line.step === step).map((line) => ({ ...line, who: speakers[line.speaker] })),
  }));
  const [exchange, closing] = [all.slice(0, -1), all.slice(-1)];
  return {
    steps: datedAt ? closing : exchange,
    spoken: datedAt ? exchange : [],
    interjections: order.wording.form.dictation === 'procedure' ? INTERJECTIONS : [],
  };
}
