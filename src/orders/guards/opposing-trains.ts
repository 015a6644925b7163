import { Injectable } from '@nestjs/common';
import { endsName } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { Database } from '../../platform/database';
import type { Transmission } from '../records/transmission.entity';
import type { Claim } from './claims';
import { claimKey, type Leg, reversed, sectionKey } from './sections';
import type { Conflict } from './verdict';

export type Holder = Pick<Transmission, 'id' | 'train' | 'identifier' | 'state' | 'workplace' | 'claims'>;

function opposedBy(network: Network, claim: Claim, { id, train, identifier, state, workplace }: Holder): Conflict {
  const section = endsName(network, [claim.to, claim.from]);
  const held = state === 'valid' ? 'gültigen' : 'vorbereiteten';
  const phrase = {
    en: `Train ${train} holds the ${state} order ${identifier} for the single-track section ${section}, from the other end.`,
    de: `Gegenzug ${train} hat den ${held} Befehl ${identifier} für den eingleisigen Abschnitt ${section}.`,
  };
  if (claim.isAssumed) {
    phrase.en += ' The documents do not tell which way your train goes; `towards` can say it.';
    phrase.de += ' Wohin Ihr Zug fährt, sagen die Unterlagen nicht.';
  }
  const opposing = { train, transmission: id, identifier, state, workplace };
  return { code: 'opposing-authority', key: id, phrase, opposing };
}

/** Who holds an order into a single-track section. Bebu knows orders, not where trains are or what signals show. */
@Injectable()
export class OpposingTrains {
  constructor(private readonly db: Database) {}

  /** The prepared and valid transmissions that let a train run this way. */
  async holders(legs: readonly Leg[]): Promise<Holder[]> {
    if (legs.length === 0) return [];
    return this.db.query<Holder>(
      `SELECT id, train, identifier, state, workplace, claims FROM transmission
       WHERE closed_at IS NULL AND claims <> '{}' AND claims && $1 ORDER BY serial`,
      [legs.map(claimKey)],
    );
  }

  /** Keeps every other desk from sending a train into these sections until the transaction ends. */
  async lock(legs: readonly Leg[]): Promise<void> {
    if (legs.length > 0) await this.db.lock(...legs.map((leg) => `section:${sectionKey(leg)}`));
  }

  async conflicts(network: Network, claims: readonly Claim[], train: string | undefined): Promise<Conflict[]> {
    return (await this.holders(claims.map(reversed))).flatMap((holder) => {
      const claim = claims.find((one) => holder.claims.includes(claimKey(reversed(one))));
      return claim && holder.train !== train ? opposedBy(network, claim, holder) : [];
    });
  }
}
