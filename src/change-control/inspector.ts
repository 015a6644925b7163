import { Injectable } from '@nestjs/common';
import type { Finding, Records, Report } from '../checks/finding';
import { runChecksInTurns } from '../checks/run-checks';
import { type Document, refOf, type Subject } from '../dossier/document';
import { Network } from '../dossier/network';
import { refsOf } from '../dossier/references';
import type { Day } from '../values/day';
import { partsOf } from '../values/lists';
import { Editions } from './editions/editions';
import { ReviewLog } from './editions/review-log';

/** A change to one of these records a fact. It is never blocked, and its findings become the planner's tasks. */
const FACTS: readonly Subject[] = ['plant', 'radio-coverage', 'notice'];

const PART_SIZE = 500;

export interface Inspection extends Report {
  network: Network;
  /** The refs of the documents whose findings are complete here. */
  inspected: ReadonlySet<string>;
}

export interface Effect {
  added: Finding[];
  removed: Finding[];
  /** The added errors that stand in the way of an approval, waivers aside. */
  blocking: Finding[];
}

type RecordsSource = (network: Network) => Promise<Records>;

function without(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  const known = new Set(others.map(({ id }) => id));
  return findings.filter(({ id }) => !known.has(id));
}

/** Runs the checks on the store, reading only what the documents in question can touch. */
@Injectable()
export class Inspector {
  private readonly sources: { source: RecordsSource; forDrafts: boolean }[] = [];

  constructor(
    private readonly editions: Editions,
    reviews: ReviewLog,
  ) {
    this.addRecords(async (network) => {
      const keys = [...network.all('book'), ...network.all('line')].map(({ key }) => key);
      return { reviews: await reviews.until(network.day, keys) };
    });
  }

  /** Lets a feature feed the checks. Records of process say nothing about a draft, and are left out there. */
  addRecords(source: RecordsSource, { forDrafts = false } = {}): void {
    this.sources.push({ source, forDrafts });
  }

  async everything(day: Day): Promise<Inspection> {
    const documents = await this.editions.all(day);
    return this.inspect(new Network(documents, day), new Set(documents.map(refOf)));
  }

  /** The same findings as `everything`, a few lines at a time, so that memory does not grow with the network. */
  async *everythingInParts(day: Day, size = PART_SIZE): AsyncGenerator<Inspection> {
    for (const part of partsOf(await this.editions.allRefs(), size)) {
      yield await this.inspect(await this.editions.networkAround(part, day), new Set(part));
    }
  }

  /** The findings of these documents (as refs such as `book:MBAI`) and of all that they bear on. */
  async around(refs: readonly string[], day: Day): Promise<Inspection> {
    const { documents, inspected } = await this.neighbourhood(refs, day);
    return this.inspect(new Network(documents, day), inspected);
  }

  /** What these drafts would change in the findings, each from its first day. */
  async effectOf(drafts: readonly Document[], today: Day): Promise<Effect> {
    const effect: Effect = { added: [], removed: [], blocking: [] };
    const firstDayOf = ({ content }: Document) => content.validFrom ?? today;
    for (const day of new Set(drafts.map(firstDayOf))) {
      const begun = drafts.filter((draft) => firstDayOf(draft) <= day);
      const { documents, inspected } = await this.neighbourhood([...new Set(begun.flatMap(refsOf))], day, begun);
      const findingsWith = async (added: readonly Document[]) =>
        (await this.inspect(new Network([...documents, ...added], day), inspected, true)).findings;

      const [before, after] = [await findingsWith([]), await findingsWith(begun)];
      const facts = begun.filter(({ subject }) => FACTS.includes(subject));
      const added = without(after, before);
      const ownDoing = facts.length > 0 ? without(added, await findingsWith(facts)) : added;
      effect.added.push(...without(added, effect.added));
      effect.removed.push(...without(without(before, after), effect.removed));
      effect.blocking.push(...without(ownDoing, effect.blocking).filter(({ severity }) => severity === 'error'));
    }
    return effect;
  }

  private async neighbourhood(refs: readonly string[], day: Day, drafts: readonly Document[] = []) {
    const near = await this.editions.around(refs, day);
    // A notice may name every book in the country. What it asks of one book is found with that book.
    const touched = near.filter((document) => document.subject !== 'notice' || refs.includes(refOf(document)));
    const inspected = new Set([...touched, ...drafts].map(refOf));
    return { documents: await this.editions.around([...new Set([...refs, ...inspected])], day), inspected };
  }

  private async inspect(network: Network, inspected: ReadonlySet<string>, isDraft = false): Promise<Inspection> {
    const records: Records = {};
    for (const { source, forDrafts } of this.sources) {
      if (forDrafts || !isDraft) Object.assign(records, await source(network));
    }
    const report = await runChecksInTurns(network, { records, focus: (document) => inspected.has(refOf(document)) });
    return { ...report, network, inspected };
  }
}
