import { Injectable } from '@nestjs/common';
import { In, MoreThan } from 'typeorm';
import { Approvals } from '../change-control/changes/approvals';
import { type Change, draftDocument } from '../change-control/changes/change.entity';
import { ChangeStore } from '../change-control/changes/change-store';
import { Inspector } from '../change-control/inspector';
import { type Waiver, Waivers } from '../change-control/waivers';
import type { Finding } from '../checks/finding';
import { refOf } from '../dossier/document';
import { refsOf } from '../dossier/references';
import { Clock } from '../platform/clock';
import { groupBy } from '../values/lists';

/** A finding with what is being done about it. */
export interface Attended {
  finding: Finding;
  change?: Change | undefined;
  waiver?: Waiver | undefined;
}

export const isUnattendedError = ({ finding, change, waiver }: Attended): boolean =>
  finding.severity === 'error' && !change && !waiver;

/** A change can only end a finding if it names one of these. */
const refsOfFinding = ({ document, evidence, about }: Finding): string[] => [
  ...[document, ...evidence].map(refOf),
  ...about.filter((token) => /^(book|line|place|notice):/.test(token)),
];

/** Finds the change or the waiver that a finding has. */
@Injectable()
export class Remedies {
  constructor(
    private readonly clock: Clock,
    private readonly changes: ChangeStore,
    private readonly approvals: Approvals,
    private readonly inspector: Inspector,
    private readonly waivers: Waivers,
  ) {}

  /** Drafted, submitted, or approved for a later day. One that was sent back mends nothing until it is reworked. */
  async underWay(): Promise<Change[]> {
    return [
      ...(await this.changes.find({ state: 'approved', validFrom: MoreThan(this.clock.today()) })),
      ...(await this.changes.find({ state: In(['draft', 'submitted']) })),
    ];
  }

  async of(findings: readonly Finding[], underWay: readonly Change[]): Promise<Attended[]> {
    const waivers = await this.waivers.inForce(
      findings.map(({ id }) => id),
      this.clock.today(),
    );
    const mendedBy = new Map<string, Change>();
    for (const bundle of groupBy(underWay, (change) => change.bundle).values()) {
      const refs = new Set(bundle.map(draftDocument).flatMap(refsOf));
      const near = findings.filter((one) => !mendedBy.has(one.id) && this.mayEnd(bundle, refs, one));
      for (const finding of await this.endedBy(bundle, near)) {
        const change = bundle.find((member) => refOf(member) === refOf(finding.document)) ?? bundle[0];
        mendedBy.set(finding.id, change);
      }
    }
    return findings.map((finding) => ({ finding, change: mendedBy.get(finding.id), waiver: waivers.get(finding.id) }));
  }

  /** What is named but not defined appears in no evidence, so any new document may be the one that was missing. */
  private mayEnd(bundle: readonly Change[], refs: ReadonlySet<string>, finding: Finding): boolean {
    if (finding.check === 'unknown-reference' && bundle.some(({ baseEdition }) => baseEdition === 0)) return true;
    return refsOfFinding(finding).some((ref) => refs.has(ref));
  }

  private async endedBy(bundle: readonly Change[], findings: readonly Finding[]): Promise<Finding[]> {
    const [first] = bundle;
    if (!first || findings.length === 0) return [];
    if (first.state !== 'approved') {
      const { removed } = await this.approvals.effectOf(bundle);
      return findings.filter(({ id }) => removed.some((gone) => gone.id === id));
    }
    const day =
      bundle
        .map(({ validFrom }) => validFrom)
        .sort()
        .at(-1) ?? first.validFrom;
    const then = await this.inspector.around(
      findings.map(({ document }) => refOf(document)),
      day,
    );
    return findings.filter(({ id }) => !then.findings.some((still) => still.id === id));
  }
}
