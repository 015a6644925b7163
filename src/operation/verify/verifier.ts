import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database';
import { chainDamage, type Head, headDamage } from './chains';
import { recordDamage } from './records';

export interface Verification {
  /** One sentence for each thing that was altered or removed behind Bebu's back. */
  damage: string[];
  heads: Head[];
}

@Injectable()
export class Verifier {
  constructor(private readonly db: Database) {}

  /** Only `earlierHeads`, kept elsewhere, can show a chain that was cut short or rewritten together with its rows. */
  verify(earlierHeads: readonly Head[] = []): Promise<Verification> {
    return this.db.snapshot(async () => {
      const [damage, heads] = [new Set<string>(), new Map<string, Head>()];
      for (const found of [
        chainDamage(this.db, heads),
        headDamage(this.db, earlierHeads, heads),
        recordDamage(this.db),
      ]) {
        for await (const sentence of found) damage.add(sentence);
      }
      return { damage: [...damage], heads: [...heads.values()] };
    });
  }
}
