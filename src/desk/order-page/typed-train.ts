import { OverrideRequest, TransmissionRequest } from '../../orders/api/requests';
import { textOf } from '../../platform/http/cookies';
import { Nested, readRequest } from '../../platform/http/request-fields';

class Overriding {
  @Nested(OverrideRequest, { optional: true }) override?: OverrideRequest;
}

/** The boxes about the train, as they were sent. */
export function typedTrain(sent: unknown) {
  const [train, location, method = 'dictated', towards, reason, seen] = [
    ...['train', 'location', 'method', 'towards', 'override.reason', 'seen'],
  ].map((name) => textOf(sent, name));
  return { train, location, method, towards, reason, seen };
}

/** Only the override's own button overrides, never the Enter key. */
export function requestedOverride(sent: unknown): OverrideRequest | undefined {
  const { reason, seen = '' } = typedTrain(sent);
  if (textOf(sent, 'action') !== 'override') return undefined;
  return readRequest(Overriding, { override: { reason, of: seen.split(/\r?\n/) } }).override;
}

export const requestedTransmission = (workplace: string, sent: unknown): TransmissionRequest =>
  readRequest(TransmissionRequest, { ...typedTrain(sent), workplace });
