import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Users } from '../access/users';
import type { WaiverTermsRequest } from '../change-control/changes/change-requests';
import { Editions } from '../change-control/editions/editions';
import { Inspector } from '../change-control/inspector';
import { Waivers } from '../change-control/waivers';
import { CHECKS } from '../checks/catalogue';
import type { Finding, NotChecked } from '../checks/finding';
import { refOf } from '../dossier/document';
import type { Network } from '../dossier/network';
import { Clock } from '../platform/clock';
import { conflict, notFound } from '../platform/problem';
import type { Day } from '../values/day';
import type { BookAndDay, FindingAnswer, FindingFilter } from './finding-requests';
import { Follower } from './history/follower';
import { type Headline, Spells } from './history/spells';
import { Timeline } from './history/timeline';

export type Listed = Headline & { isWaived: boolean };

/** The findings of one day that pass a filter. Their words are fetched only for those that are shown. */
export interface Survey {
  at: Day;
  /** Worst first. */
  listed: Listed[];
  inFull: (some: readonly Listed[]) => Promise<Readonly<FindingAnswer>[]>;
  notChecked: () => Promise<NotChecked[]>;
  /** Set unless the stored findings were read. */
  network?: Network;
}

const RANK = new Map(CHECKS.map(({ name }, index) => [name, index]));
const compareKeys = (a = '~', b = '~'): number => Number(a > b) - Number(a < b);

/** The sort is stable, so findings that were just checked stay in the order of their words. */
const worstFirst = (a: Listed, b: Listed): number =>
  Number(a.isWaived) - Number(b.isWaived) ||
  Number(b.severity === 'error') - Number(a.severity === 'error') ||
  compareKeys(a.books[0], b.books[0]) ||
  (RANK.get(a.check) ?? 0) - (RANK.get(b.check) ?? 0);

const idsOf = (items: readonly { id: string }[]): string[] => items.map(({ id }) => id);

@Injectable()
export class Findings {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly inspector: Inspector,
    private readonly waivers: Waivers,
    private readonly users: Users,
    private readonly spells: Spells,
    private readonly follower: Follower,
    private readonly timeline: Timeline,
  ) {}

  /** Today's whole network comes from the stored findings. One book, or another day, is checked on the spot. */
  async survey({ book, at = this.clock.today(), check, severity, state }: Readonly<FindingFilter>): Promise<Survey> {
    await this.follower.catchUp();
    const source = book === undefined && at === this.clock.today() ? await this.stored() : await this.checked(book, at);
    const headlines = source.headlines.filter(
      (one) => (check ?? one.check) === one.check && (severity ?? one.severity) === one.severity,
    );
    const waived = await this.waivers.inForce(idsOf(headlines), at);
    const listed = headlines
      .map((headline) => ({ ...headline, isWaived: waived.has(headline.id) }))
      .filter(({ isWaived }) => state === undefined || isWaived === (state === 'waived'));
    return {
      at,
      listed: listed.sort(worstFirst),
      inFull: async (some) => this.withStanding(await source.read(idsOf(some)), at),
      notChecked: async () => (await source.notChecked()).filter((one) => (check ?? one.check) === one.check),
      network: source.network,
    };
  }

  /** The finding as of that day, or as it last stood. `book` helps to find one that was never stored. */
  async one(id: string, { book, at = this.clock.today() }: Readonly<BookAndDay> = {}) {
    await this.follower.catchUp();
    const stored = /^[a-z0-9-]{1,100}$/.test(id) ? (await this.spells.of([id])).at(-1)?.finding : undefined;
    const refs = stored ? [refOf(stored.document)] : book === undefined ? [] : [`book:${book}`];
    const isAnywhere = refs.length === 0 && at !== this.clock.today();
    const { findings, network } = await (isAnywhere ? this.inspector.everything(at) : this.inspector.around(refs, at));
    const [standing] = await this.withStanding(
      findings.filter((finding) => finding.id === id),
      at,
    );
    const finding = standing ?? (stored && { ...stored, mend: undefined, state: 'ended' as const });
    if (!finding) throw notFound({ en: 'such finding', de: 'Diesen Befund' });
    return { finding: { ...finding, history: await this.timeline.of(id) }, network };
  }

  /** As `one`, for a finding that stands today. */
  async standing(id: string, book?: string) {
    const found = await this.one(id, { book });
    if (found.finding.state !== 'ended') return found;
    throw conflict('finding-ended', { en: 'The finding no longer stands.', de: 'Der Befund besteht nicht mehr.' });
  }

  async waive(id: string, terms: Readonly<WaiverTermsRequest>, by: Actor): Promise<void> {
    await this.waivers.grant((await this.standing(id)).finding, terms, by);
  }

  private async stored() {
    return {
      headlines: await this.spells.headlines(),
      read: async (ids: string[]) => {
        const latest = new Map((await this.spells.of(ids)).map(({ finding }) => [finding.id, finding]));
        return ids.flatMap((id) => latest.get(id) ?? []);
      },
      notChecked: () => this.spells.notChecked(),
      network: undefined,
    };
  }

  private async checked(book: string | undefined, at: Day) {
    if (book !== undefined && !(await this.editions.nearest({ subject: 'book', key: book }, at))) {
      throw notFound({ en: `book ${book}`, de: `Das Buch ${book}` });
    }
    const report = await (book ? this.inspector.around([`book:${book}`], at) : this.inspector.everything(at));
    const concerns = ({ books }: { books: string[] }) => book === undefined || books.includes(book);
    const byId = new Map(report.findings.filter(concerns).map((finding) => [finding.id, finding]));
    return {
      headlines: [...byId.values()] as Headline[],
      read: (ids: string[]) => ids.flatMap((id) => byId.get(id) ?? []),
      notChecked: () => report.notChecked.filter(concerns),
      network: report.network,
    };
  }

  private async withStanding(findings: readonly Finding[], at: Day): Promise<Readonly<FindingAnswer>[]> {
    const waivers = await this.waivers.inForce(idsOf(findings), at);
    const nameOf = await this.users.names([...waivers.values()].map(({ grantedBy }) => grantedBy));
    const spells = (await this.spells.of(idsOf(findings))).filter(
      ({ beganOn, endedOn }) => beganOn <= at && (!endedOn || at < endedOn),
    );
    const since = new Map(spells.map(({ finding, beganOn }) => [finding.id, beganOn]));
    return findings.map((finding) => {
      const waiver = waivers.get(finding.id);
      return {
        ...finding,
        state: waiver ? 'waived' : 'open',
        since: since.get(finding.id),
        waiver: waiver && { reason: waiver.reason, until: waiver.until, by: nameOf(waiver.grantedBy) },
      };
    });
  }
}
