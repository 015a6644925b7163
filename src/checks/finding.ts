import type { DocumentId } from '../dossier/document';
import type { ReviewDone } from '../dossier/documents/bulletins';
import type { Day } from '../values/day';

export type Severity = 'error' | 'warning';

/** One side of a contradiction, quoted. */
export interface Evidence extends DocumentId {
  /** The document's German title. */
  document: string;
  /** `blockSections[2].blockType`; empty for the document as a whole. */
  field: string;
  quote: string;
  file?: string;
  line?: number;
}

export interface Finding {
  /** Stays the same while the fault does. Safe in a URL. */
  id: string;
  check: string;
  severity: Severity;
  /** Tokens such as `book:MBAI` and `section:MBAI-MKMR`. */
  about: string[];
  message: string;
  evidence: Evidence[];
  advice: string;
  basis: string;
  /** The document whose inspection found it. */
  document: DocumentId;
  /**
   * The books whose planners it concerns; filter by this. A La entry concerns the books of its stretch, but `about`
   * holds `book:` only where the book is a party to the contradiction.
   */
  books: string[];
  /** Where the mend is clear, what `mendOf` would draft. */
  mend?: string;
}

export interface NotChecked {
  check: string;
  about: string[];
  /** The data that would allow the check. */
  reason: string;
  document: DocumentId;
  books: string[];
}

export interface Report {
  at: Day;
  findings: Finding[];
  notChecked: NotChecked[];
}

/** What the process checks need besides documents. An absent list is unknown. */
export interface Records {
  reviews?: readonly ReviewDone[];
  /** Each edition of a book that came through change control after its first, and whether an instruction announces it. */
  updates?: readonly { book: string; edition: number; validFrom: Day; isAnnounced: boolean }[];
  /** By an instruction's key, the names of the dispatchers of its book's workplaces who have not confirmed it. */
  unconfirmed?: ReadonlyMap<string, readonly string[]>;
  /** What the reference register says: level crossings by line, and km by a place's code. */
  register?: {
    crossings: ReadonlyMap<string, readonly { km: string; name?: string; protection?: string }[]>;
    places: ReadonlyMap<string, readonly { line: string; km: string }[]>;
  };
}
