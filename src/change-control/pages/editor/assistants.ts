import { Injectable } from '@nestjs/common';
import type { Actor } from '../../../access/actor';
import type { Document, Subject } from '../../../dossier/document';
import type { Change } from '../../changes/change.entity';
import type { Typed } from './form-content';

/** What a feature adds to the editor of a new document of its kind. */
export interface Assistant {
  /** German: the label of the box that asks for the companion. */
  offer: string;
  /** Drafts the document that usually comes with this one, in its bundle. */
  draftCompanion(change: Change, by: Actor): Promise<unknown>;
  /** That document as it would be, where the preview's findings depend on it. */
  companionOf?(document: Document): Document;
  /** Fills in what the planner may leave empty. */
  complete?(content: Typed): Promise<Typed>;
}

/** Documents for those of these lines and places that are not stored, as far as it knows them. */
type Supplier = (lines: string[], places: string[]) => Promise<Document[]>;

@Injectable()
export class Assistants {
  private readonly bySubject = new Map<Subject, Assistant>();
  private readonly suppliers: Supplier[] = [];

  addSupplier(supplier: Supplier): void {
    this.suppliers.push(supplier);
  }

  async supply(lines: string[], places: string[]): Promise<Document[]> {
    const documents: Document[] = [];
    for (const supplier of this.suppliers) documents.push(...(await supplier(lines, places)));
    return documents;
  }

  add(subject: Subject, assistant: Assistant): void {
    this.bySubject.set(subject, assistant);
  }

  of(subject: Subject): Assistant | undefined {
    return this.bySubject.get(subject);
  }
}
