import { url } from '../platform/http/answers';
import type { OrderWording } from './content/wording';
import { numberedDigitally } from './digital/numbering';
import type { Delegation } from './records/delegation.entity';
import { befehleOf, type Order } from './records/order.entity';
import { STATE_NAMES, type TransmissionState } from './records/transitions';
import { holdsTrain, METHOD_NAMES, type Transmission } from './records/transmission.entity';

// What the templates in partials/orders show.

const TONES: Partial<Record<TransmissionState, string>> = { prepared: 'warning', valid: 'ok' };

function digitalBadge({ state, method, retrieval, releasedAt, rejectedAt }: Readonly<Transmission>) {
  if (rejectedAt) return { label: 'Vom Tf abgewiesen', tone: 'error' };
  if (method !== 'digital' || state !== 'prepared') return undefined;
  if (releasedAt) return { label: 'Freigegeben, nicht quittiert', tone: 'warning' };
  return { label: retrieval ? 'Tf wartet auf Freigabe' : 'Noch nicht abgerufen', tone: 'warning' };
}

export const stateBadge = (state: TransmissionState) => ({ label: STATE_NAMES[state], tone: TONES[state] ?? '' });

/** Only what applies: ticked Aufträge, without the options that are struck out. */
export const wordingView = (
  instructions: readonly Pick<OrderWording['instructions'][number], 'number' | 'title' | 'clauses'>[],
) =>
  instructions.map(({ number, title, clauses }) => ({
    number,
    title,
    clauses: clauses
      .filter(({ ticked }) => ticked)
      .map((clause) => ({
        number: clause.number,
        runs: clause.runs.flatMap((run) =>
          (run.kind === 'words' || run.kind === 'entry') && !run.unused && run.text !== ''
            ? { text: run.text, isEntry: run.kind === 'entry' }
            : [],
        ),
      })),
  }));

export const orderView = (order: Readonly<Order>) => ({
  ...order,
  befehle: befehleOf(order),
  sentences: order.wording.instructions,
  worded: wordingView(
    order.wording.instructions.map((one) => (order.channel === 'digital' ? numberedDigitally(one) : one)),
  ),
});

export const delegationView = (delegation: Readonly<Delegation>, name: string) => ({ ...delegation, name });

export const givenView = (given: { order: Order; transmission: Readonly<Transmission> }) => ({
  ...given.transmission,
  order: orderView(given.order),
  badge: digitalBadge(given.transmission) ?? stateBadge(given.transmission.state),
  methodName: METHOD_NAMES[given.transmission.method],
  isHold: holdsTrain(given),
  pdfHref: url`/transmissions/${given.transmission.id}/pdf`,
});
