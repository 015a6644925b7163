import { Injectable } from '@nestjs/common';
import { type Actor, BEBU_ITSELF } from '../../access/actor';
import type { Finding } from '../../checks/finding';
import type { Document } from '../../dossier/document';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { conflict, forbidden, invalid } from '../../platform/problem';
import { type Day, formatDay, laterDay } from '../../values/day';
import { Editions } from '../editions/editions';
import { Publisher } from '../editions/publisher';
import { type Effect, Inspector } from '../inspector';
import { Waivers } from '../waivers';
import { assertUnchanged, ChangeStore, revisionOf } from './change-store';
import { type Change, draftDocument } from './change.entity';
import { assertNotBackdated, datedContent, sameSubstance } from './dated-content';
import { carriedOver, Drafts } from './drafts';
import { stateAfter } from './transitions';

export interface Approval {
  waivers?: readonly { finding: string; reason: string; until: Day }[];
  /** The bundle's revision as the approver read it. */
  revision?: number;
  /** Lets a change whose first day passed while it waited take effect today. */
  fromToday?: boolean;
}

/** The approver's side of change control. */
@Injectable()
export class Approvals {
  private readonly stamps: ((document: Document) => Promise<Document>)[] = [];

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly publisher: Publisher,
    private readonly store: ChangeStore,
    private readonly drafts: Drafts,
    private readonly inspector: Inspector,
    private readonly waivers: Waivers,
  ) {}

  /** Lets a feature add what is given out only at approval, such as a running number. */
  addStamp(stamp: (document: Document) => Promise<Document>): void {
    this.stamps.push(stamp);
  }

  /** Approves the change and its bundle, all or nothing. */
  approve(id: string, approval: Approval, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      let approved: Change[] = [];
      await this.publisher.publish(by, async () => {
        approved = await this.decide(id, approval, by);
        return approved.map((change) => ({ document: draftDocument(change), changeId: change.id }));
      });
      for (const change of approved) await this.draftCarryOvers(await this.store.get(change.id));
      return this.store.get(id);
    });
  }

  reject(id: string, rejection: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      const { bundle } = await this.store.lock(id);
      for (const member of bundle) await this.store.step(member, 'reject', by, { rejection, decidedBy: by.login });
      return this.store.get(id);
    });
  }

  /** The number of the edition that has taken the place of the change's base, if one has. */
  async supersededBy(change: Change): Promise<number | undefined> {
    const current = await this.editions.holding(change, laterDay(change.validFrom, this.clock.today()));
    return (current?.edition ?? 0) === change.baseEdition ? undefined : (current?.edition ?? 0);
  }

  /** As `Inspector.effectOf`, with findings that have a waiver no longer blocking. */
  async effectOf(bundle: readonly Pick<Change, 'subject' | 'content'>[]): Promise<Effect> {
    const today = this.clock.today();
    const drafts = bundle.map(({ subject, content }) =>
      draftDocument({ subject, content: { ...content, validFrom: laterDay(today, content.validFrom) } }),
    );
    const effect = await this.inspector.effectOf(drafts, today);
    const waived = await this.waivers.inForce(idsOf(effect.blocking), today);
    return { ...effect, blocking: effect.blocking.filter(({ id }) => !waived.has(id)) };
  }

  private async decide(id: string, approval: Approval, by: Actor): Promise<Change[]> {
    const today = this.clock.today();
    const { change, bundle } = await this.store.lock(id);
    assertSecondPairOfEyes(bundle, by);
    stateAfter(change.state, 'approve');
    assertUnchanged(revisionOf(bundle), approval.revision);
    for (const member of bundle) {
      if (!approval.fromToday) assertNotBackdated(member.validFrom, today);
      await this.assertBaseHolds(member);
    }
    await this.passGate(bundle, approval, id, by);
    for (const member of bundle) {
      const validFrom = laterDay(member.validFrom, today);
      const base = await this.editions.holding(member, validFrom);
      let document = datedContent(member.subject, member.content, validFrom, base);
      for (const stamp of this.stamps) document = await stamp(document);
      await this.store.step(member, 'approve', by, { validFrom, content: document.content, decidedBy: by.login });
    }
    return bundle;
  }

  private async assertBaseHolds(change: Change): Promise<void> {
    const edition = await this.supersededBy(change);
    if (edition === undefined) return;
    const phrase = {
      en: `The change rests on edition ${change.baseEdition} of ${change.key}, but on its first day edition ${edition} holds. Carry it over.`,
      de: `Änderung ${change.number} beruht auf einem überholten Stand. Der Aufsteller muss sie erst übertragen.`,
    };
    throw conflict('stale-base', phrase, { change: change.id, edition });
  }

  private async passGate(bundle: Change[], { waivers = [] }: Approval, changeId: string, by: Actor): Promise<void> {
    const { added, blocking } = await this.effectOf(bundle);
    for (const [index, { finding: findingId, reason, until }] of waivers.entries()) {
      const finding = added.find(({ id }) => id === findingId);
      if (!finding) {
        const phrase = {
          en: 'The change adds no finding with this id.',
          de: 'Diesen Befund fügt die Änderung nicht hinzu.',
        };
        throw invalid(['waivers', index, 'finding'], phrase);
      }
      await this.waivers.grant(finding, { reason, until, changeId }, by, ['waivers', index]);
    }
    const findings = blocking.filter(({ id }) => !waivers.some(({ finding }) => finding === id));
    if (findings.length === 0) return;
    const phrase = {
      en: `The change adds ${findings.length} error finding(s). Mend or waive them.`,
      de: 'Die Änderung fügt Fehler hinzu. Sie müssen behoben oder mit Grund und Frist geduldet werden.',
    };
    throw conflict('findings-block', phrase, { findings });
  }

  /** An edition approved for a later day would undo this change when it takes effect. */
  private async draftCarryOvers(change: Change): Promise<void> {
    const history = await this.editions.history(change);
    const base = history.find(({ number }) => number === change.baseEdition);
    for (const [validFrom, later] of new Map(history.map((edition) => [edition.validFrom, edition]))) {
      if (validFrom === null || validFrom <= change.validFrom) continue;
      const { content, clashes } = carriedOver(change.subject, base?.content, change.content, later.content);
      const hasEnded = (content.validTo ?? validFrom) < validFrom;
      if (sameSubstance(content, later.content)) continue;
      const reason = `Übertrag in die Ausgabe ab ${formatDay(validFrom)}: ${change.reason}`;
      await this.drafts.draft(
        {
          subject: change.subject,
          content: hasEnded ? { ...content, validTo: validFrom } : content,
          reason,
          validFrom,
        },
        BEBU_ITSELF,
        { owner: change.author, editors: change.editors, carriesOver: change.edition ?? undefined, clashes },
      );
    }
  }
}

const idsOf = (findings: readonly Finding[]): string[] => findings.map(({ id }) => id);

function assertSecondPairOfEyes(bundle: readonly Change[], { login, roles }: Actor): void {
  if (bundle.some(({ editors }) => editors.includes(login))) {
    const phrase = {
      en: 'Nobody approves a change that they wrote or edited.',
      de: 'Wer eine Änderung geschrieben oder bearbeitet hat, darf sie nicht freigeben.',
    };
    throw forbidden(phrase, 'own-change');
  }
  if (!roles.includes('approver')) {
    throw forbidden({ en: 'This needs the role approver.', de: 'Dafür ist die Rolle Freigeber nötig.' });
  }
}
