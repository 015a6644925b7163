import type { Document, Subject } from '../dossier/document';
import type { Network } from '../dossier/network';
import type { Stretch } from '../values/stretch';
import type { Records, Severity } from './finding';
import type { Side } from './quote';

export interface Context {
  network: Network;
  records: Records;
}

/** A fault as a check sees it. The frame adds the id, the wording and the inspected document's own tokens. */
export interface Found {
  /** Tells this fault from the check's others in one document. Never a list position, a wording or an edition. */
  identity: readonly (string | number)[];
  about: readonly string[];
  /** Where on its line a fault of a radio register lies, which tells whose books it concerns. */
  stretch?: Stretch;
  evidence: readonly Side[];
  /** For the check's template. */
  values?: object;
  /** The document as it would be without the fault, where that is clear. A new one has no number yet. */
  mend?: (() => Document) | undefined;
}

/** What a check could not judge. */
export interface Unknown {
  /** German: the data that is missing, to follow "Es fehlt: ". */
  lacks: string;
  about: readonly string[];
}

export type Observation = Found | Unknown;
export type Observations = Iterable<Observation, undefined, undefined>;

export const lacking = (lacks: string, about: readonly string[] = []): Unknown => ({ lacks, about });

/**
 * A check looks at one document at a time, and at others only through the network's index. What it finds must not
 * depend on any document that neither shares a ref with the inspected one nor lies on a line of its places.
 */
export interface Check {
  name: string;
  /** German. */
  title: string;
  severity: Severity;
  /** German: the rule, or that the check is Bebu's own. */
  basis: string;
  /** English, for the manual. */
  foundWhen: string;
  inspect: { [S in Subject]?: (document: Document<S>, context: Context) => Iterable<Observation, unknown, undefined> };
}
