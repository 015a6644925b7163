import { Problem } from '../../platform/problem';
import type { Conflict, Override } from './verdict';

export interface OverrideRequest {
  reason: string;
  /** The keys of the conflicts that the dispatcher has seen. Default: it covers whatever is found. */
  of?: string[];
}

/** 409, with every conflict named: one override answers all of them. */
export class Refused extends Problem {
  constructor(readonly conflicts: readonly [Conflict, ...Conflict[]]) {
    const phrase = {
      en: `${conflicts.map((one) => one.phrase.en).join(' ')} To issue it anyway, send it again with override.reason.`,
      de: conflicts.map((one) => one.phrase.de).join(' '),
    };
    super(409, conflicts[0].code, phrase, {
      field: conflicts[0].field,
      train: conflicts.find(({ opposing }) => opposing)?.opposing?.train,
      conflicts: conflicts.map(({ phrase: { en }, opposing, ...rest }) => ({ ...rest, ...opposing, message: en })),
    });
  }
}

/** Refuses, unless nothing is in the way or the dispatcher has overridden it, now or when writing the order. */
export function overridden(
  conflicts: readonly Conflict[],
  request: OverrideRequest | undefined,
  earlier: Override | null = null,
): Override | null {
  const [first, ...more] = conflicts.filter(({ key }) => !earlier?.conflicts.some((one) => one.key === key));
  if (!first) return conflicts.length > 0 ? earlier : null;
  const isSeen = ({ key }: Conflict) => request?.of?.includes(key) ?? true;
  if (!request || ![first, ...more].every(isSeen)) throw new Refused([first, ...more]);
  return { reason: request.reason, conflicts: [...conflicts] };
}
