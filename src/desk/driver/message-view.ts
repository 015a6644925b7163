import { isReadable } from '../../orders/digital/drivers';
import { givenView, orderView } from '../../orders/order-views';
import { type Given, holdsTrain } from '../../orders/records/transmission.entity';
import { url } from '../../platform/http/answers';

/** What needs the driver stands first, and what is over last. */
const STAGES = {
  released: { label: 'Noch nicht gültig', tone: 'warning' },
  waiting: { label: 'Wartet auf den Fdl', tone: 'warning' },
  valid: { label: 'Gültig', tone: 'ok' },
  withdrawn: { label: 'Widerrufen', tone: 'error' },
  rejected: { label: 'Abgewiesen', tone: 'error' },
  aborted: { label: 'Abgebrochen', tone: 'error' },
  done: { label: 'Erledigt', tone: '' },
};

/** Green would read as leave to go. */
const HOLD = { label: 'Gültig: Bleiben Sie halten', tone: 'error' };

function stageOf({ transmission: { state, releasedAt, rejectedAt } }: Given): keyof typeof STAGES {
  if (state === 'prepared') return releasedAt ? 'released' : 'waiting';
  return rejectedAt ? 'rejected' : state;
}

const befehleOf = ({ order, transmission }: Given) =>
  orderView(order).worded.map((befehl, position) => ({
    ...befehl,
    position,
    isRevoked:
      transmission.holdLiftedBy !== null && order.wording.instructions[position]?.meanings.includes('remain-stopped'),
  }));

/** The values of the partial `driver/message`, for each order on a phone. */
export function messageViews(all: readonly Given[]) {
  const rank = (given: Given) => Object.keys(STAGES).indexOf(stageOf(given));
  return all
    .toSorted((a, b) => rank(a) - rank(b) || Number(holdsTrain(b)) - Number(holdsTrain(a)))
    .map((given) => ({
      ...givenView(given),
      ...STAGES[stageOf(given)],
      ...(holdsTrain(given) && HOLD),
      stage: stageOf(given),
      href: url`/tf/${given.transmission.id}`,
      befehle: isReadable(given) ? befehleOf(given) : [],
    }));
}
