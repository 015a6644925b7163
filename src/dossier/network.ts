import { type Day, isInForce } from '../values/day';
import { Km } from '../values/km';
import { type Content, type Document, type DocumentId, refOf, type Subject } from './document';
import { refsOf } from './references';

const begins = (document: Document): string => document.content.validFrom ?? '';

/** The documents in force on one day, indexed once. */
export class Network {
  private readonly defined = new Set<string>();
  private readonly byRef = new Map<string, Document>();
  private readonly bySubject = new Map<string, Document[]>();
  private readonly byMention = new Map<string, Document[]>();

  /** Of a document's editions the latest begun holds; of two with one first day, the later in the list. */
  constructor(
    editions: Iterable<Document>,
    readonly day: Day,
  ) {
    for (const edition of editions) {
      const ref = refOf(edition);
      this.defined.add(ref);
      const rival = this.byRef.get(ref);
      if (begins(edition) <= day && (!rival || begins(rival) <= begins(edition))) this.byRef.set(ref, edition);
    }
    for (const [ref, document] of this.byRef) {
      if (!isInForce(document.content, day)) {
        this.byRef.delete(ref);
        continue;
      }
      append(this.bySubject, document.subject, document);
      for (const named of refsOf(document)) append(this.byMention, `${document.subject} ${named}`, document);
    }
  }

  documents(): Document[] {
    return [...this.byRef.values()];
  }

  all<S extends Subject>(subject: S): readonly Document<S>[] {
    return (this.bySubject.get(subject) ?? []) as Document<S>[];
  }

  get<S extends Subject>(subject: S, key: string | undefined): Document<S> | undefined {
    return key === undefined ? undefined : (this.byRef.get(refOf({ subject, key })) as Document<S> | undefined);
  }

  content<S extends Subject>(subject: S, key: string | undefined): Content<S> | undefined {
    return this.get(subject, key)?.content;
  }

  /** Whether the document exists on any day. */
  isDefined(id: DocumentId): boolean {
    return this.defined.has(refOf(id));
  }

  /** The documents of one kind that name another: `naming('la', 'line', '5622')`. */
  naming<S extends Subject>(subject: S, named: Subject, key: string): readonly Document<S>[] {
    return (this.byMention.get(`${subject} ${refOf({ subject: named, key })}`) ?? []) as Document<S>[];
  }

  placeName(code: string): string {
    return this.content('place', code)?.name ?? code;
  }

  linesAt(place: string): string[] {
    return Object.keys(this.content('place', place)?.km ?? {});
  }

  kmOf(place: string, line: string | undefined): Km | undefined {
    const km = line === undefined ? undefined : this.content('place', place)?.km?.[line];
    return km === undefined ? undefined : Km.parse(km);
  }
}

function append<T>(index: Map<string, T[]>, key: string, item: T): void {
  const items = index.get(key);
  if (items) items.push(item);
  else index.set(key, [item]);
}
