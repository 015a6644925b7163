import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import type { Change } from '../change-control/changes/change.entity';
import { ChangeStore } from '../change-control/changes/change-store';
import { sameSubstance } from '../change-control/changes/dated-content';
import { Drafts } from '../change-control/changes/drafts';
import { Editions } from '../change-control/editions/editions';
import type { Document } from '../dossier/document';
import type { Network } from '../dossier/network';
import { chosenLines, networkOfLines } from '../la/chosen-lines';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict, invalid, notFound } from '../platform/problem';
import { parseLineNumber } from '../values/codes';
import { type Day, laterDay } from '../values/day';
import { REQUIRED } from '../values/fault';
import { attempt } from '../values/phrase';
import { Stretch } from '../values/stretch';
import { planClosure } from './closure';
import { describeListed, type Listed } from './listings';
import type { ClosureAnswer, ClosureQuery, ClosureRequest } from './radio-requests';

const NOTHING_TO_CHANGE = {
  en: 'The gap is closed, and no book and no La entry lists it.',
  de: 'Die Lücke ist geschlossen, und kein Buch und kein La-Eintrag nennt sie noch.',
};

function stretchIn({ fromKm, toKm }: ClosureQuery): Stretch | undefined {
  if (fromKm !== undefined && toKm !== undefined) return Stretch.between(fromKm, toKm);
  if (fromKm === toKm) return undefined;
  throw invalid([fromKm === undefined ? 'fromKm' : 'toKm'], REQUIRED);
}

/** The radio operator's gaps, and what follows for books and the La when one is closed. */
@Injectable()
export class RadioRegister {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
  ) {}

  /** The one line asked for, which must be known, or all that have a register. */
  async lines(line: string | undefined, day: Day): Promise<string[]> {
    const registers = await this.editions.all(day, 'radio-coverage');
    return chosenLines(
      this.editions,
      registers.map(({ key }) => key),
      line,
      day,
    );
  }

  networkOf(lines: readonly string[], day: Day): Promise<Network> {
    return networkOfLines(this.editions, lines, day);
  }

  async preview(line: string, query: ClosureQuery): Promise<Readonly<ClosureAnswer>> {
    const { closesGap, dropped, kept, unlocated, network } = await this.plan(line, query);
    const described = (listed: Listed[]) => listed.map((one) => describeListed(one, network));
    return { closesGap, dropped: described(dropped), kept: described(kept), unlocated: described(unlocated) };
  }

  /** One bundle: the register, and each book and La entry that lists the gap. */
  draftClosure(line: string, request: ClosureRequest, by: Actor): Promise<Change[]> {
    return this.db.transaction(async () => {
      const { documents, network } = await this.plan(line, request);
      if (documents.length === 0) throw conflict('nothing-to-change', NOTHING_TO_CHANGE);
      await this.db.lock(`radio-closure:${line}`);
      for (const document of documents) await this.assertNotDrafted(document);
      const proposals = documents.map(({ subject, key, content }) => ({
        subject,
        content,
        baseEdition: network.get(subject, key)?.edition,
        validFrom: network.day,
        reason: request.reason,
      }));
      return this.drafts.draftTogether(proposals, by);
    });
  }

  /** The register may record a day that is past. The documents can only change from today. */
  private async plan(line: string, query: ClosureQuery) {
    if (attempt(parseLineNumber, line) !== line) throw notFound({ en: 'such line', de: 'Diese Strecke' });
    const { closedOn = this.clock.today() } = query;
    const network = await this.networkOf([line], laterDay(closedOn, this.clock.today()));
    return { ...planClosure(network, line, stretchIn(query), closedOn), network };
  }

  private async assertNotDrafted(document: Document): Promise<void> {
    const same = (await this.changes.open(document)).find(({ content }) => sameSubstance(content, document.content));
    if (!same) return;
    const phrase = {
      en: `Change ${same.number} drafts this already.`,
      de: `Das ist mit Änderung ${same.number} schon entworfen.`,
    };
    throw conflict('already-drafted', phrase, { change: same.id });
  }
}
