import { Injectable } from '@nestjs/common';
import type { Actor } from '../../../access/actor';
import type { Subject } from '../../../dossier/document';
import type { Change } from '../../changes/change.entity';
import type { Typed } from './form-content';

/** What a feature adds to the editor of a new document of its kind. */
export interface Assistant {
  /** German: the label of the box that asks for the companion. */
  offer: string;
  /** Drafts the document that usually comes with this one, in its bundle. */
  draftCompanion(change: Change, by: Actor): Promise<unknown>;
  /** Fills in what the planner may leave empty. */
  complete?(content: Typed): Promise<Typed>;
}

@Injectable()
export class Assistants {
  private readonly bySubject = new Map<Subject, Assistant>();

  add(subject: Subject, assistant: Assistant): void {
    this.bySubject.set(subject, assistant);
  }

  of(subject: Subject): Assistant | undefined {
    return this.bySubject.get(subject);
  }
}
