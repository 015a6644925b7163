import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { type Document, refOf } from '../dossier/document';
import type { Network } from '../dossier/network';
import { groupBy } from '../values/lists';
import type { Stretch } from '../values/stretch';
import { compareText } from '../values/text';
import { checkNamed, CHECKS } from './catalogue';
import type { Check, Context, Found, Observation } from './check';
import type { Finding, NotChecked, Records, Report } from './finding';
import { booksConcerned } from './lookup/books-concerned';
import { documentTokens } from './lookup/tokens';
import { evidenceOf } from './quote';
import { wordFinding } from './wording';

const DOCUMENTS_PER_TURN = 25;

export interface CheckOptions {
  records?: Records;
  /** Which documents to inspect. The others are only looked up. */
  focus?: (document: Document) => boolean;
}

type Some<T> = [T, ...T[]];

function idOf(check: Check, document: Document, { identity }: Found): string {
  const digest = createHash('sha256').update(JSON.stringify([refOf(document), ...identity]));
  return `${check.name}-${digest.digest('hex').slice(0, 16)}`;
}

/** What is seen more than once is one fault, or one lack, with the tokens and evidence of each time. */
function observe(check: Check, document: Document, context: Context) {
  const inspect = check.inspect[document.subject] as
    ((document: Document, context: Context) => Iterable<Observation>) | undefined;
  if (!inspect) return undefined;
  const seen = [...inspect(document, context)];
  if (seen.length === 0) return undefined;
  return {
    faults: groupBy(
      seen.filter((one) => 'identity' in one),
      (found) => idOf(check, document, found),
    ),
    lacks: groupBy(
      seen.filter((one) => 'lacks' in one),
      ({ lacks }) => lacks,
    ),
  };
}

function placing(network: Network, document: Document, seen: readonly Observation[], stretch?: Stretch) {
  const about = [...new Set([...documentTokens(network, document), ...seen.flatMap((one) => one.about)])].sort();
  const books = [...new Set(booksConcerned(network, document, about, stretch))].sort();
  return { about, books, document: { subject: document.subject, key: document.key } };
}

function findingOf(network: Network, check: Check, inspected: Document, id: string, seen: Some<Found>): Finding {
  const { message, advice, mend } = seen
    .map(({ values }) => wordFinding(check.name, values))
    .reduce((first, other) => (other.message < first.message ? other : first));
  const sides = seen.flatMap(({ evidence }) => evidence).map((side) => evidenceOf(network, side));
  const evidence = [...new Map(sides.map((side) => [JSON.stringify(side), side])).values()];
  const { about, books, document } = placing(network, inspected, seen, seen[0].stretch);
  const { name, severity, basis } = check;
  const finding = { id, check: name, severity, about, message, evidence, advice, basis, document, books };
  return seen[0].mend ? { ...finding, mend } : finding;
}

const RANK = new Map(CHECKS.map(({ name }, index) => [name, index]));

/** Errors first, then as the catalogue lists the checks. */
const compareFindings = (a: Finding, b: Finding): number =>
  Number(b.severity === 'error') - Number(a.severity === 'error') ||
  (RANK.get(a.check) ?? 0) - (RANK.get(b.check) ?? 0) ||
  compareText(a.message, b.message) ||
  compareText(a.id, b.id);

/** Pauses after each document. */
function* inspecting(
  network: Network,
  { records = {}, focus = () => true }: CheckOptions,
): Generator<undefined, Report> {
  const context = { network, records };
  const findings: Finding[] = [];
  const notChecked: NotChecked[] = [];
  const documents = network.documents().filter(focus);
  for (const document of documents.sort((a, b) => (refOf(a) < refOf(b) ? -1 : 1))) {
    for (const check of CHECKS) {
      const observed = observe(check, document, context);
      if (!observed) continue;
      for (const [id, seen] of observed.faults) findings.push(findingOf(network, check, document, id, seen));
      for (const [lacks, seen] of [...observed.lacks].sort(([a], [b]) => (a < b ? -1 : 1))) {
        notChecked.push({ check: check.name, reason: `Es fehlt: ${lacks}.`, ...placing(network, document, seen) });
      }
    }
    yield;
  }
  return { at: network.day, findings: findings.sort(compareFindings), notChecked };
}

export function runChecks(network: Network, options: CheckOptions = {}): Report {
  const steps = inspecting(network, options);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** As `runChecks`, for a server: a whole network takes seconds, and the desks must be answered meanwhile. */
export async function runChecksInTurns(network: Network, options: CheckOptions = {}): Promise<Report> {
  const steps = inspecting(network, options);
  for (let count = 1; ; count++) {
    const { done, value } = steps.next();
    if (done) return value;
    if (count % DOCUMENTS_PER_TURN === 0) await setImmediate();
  }
}

/** The document that ends a finding, to be drafted for the network's day. Undefined once it is gone, or has no mend. */
export function mendOf(
  network: Network,
  finding: Pick<Finding, 'id' | 'check' | 'document'>,
  records: Records = {},
): Document | undefined {
  const check = checkNamed(finding.check);
  const document = network.get(finding.document.subject, finding.document.key);
  return check && document && observe(check, document, { network, records })?.faults.get(finding.id)?.[0].mend?.();
}
