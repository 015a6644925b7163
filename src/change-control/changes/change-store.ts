import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, In, MoreThan } from 'typeorm';
import type { Actor } from '../../access/actor';
import { type DocumentId, titleOf } from '../../dossier/document';
import { Journal } from '../../journal/journal';
import { Clock } from '../../platform/clock';
import { Database, isUuid } from '../../platform/database';
import { digestOf } from '../../platform/digest';
import { conflict, notFound } from '../../platform/problem';
import { streamOf } from '../editions/publisher';
import { Change, draftDocument } from './change.entity';
import { type ChangeAction, OPEN_STATES, stateAfter } from './transitions';

const RECORDED_AS: Record<ChangeAction | 'draft', [action: string, german: string]> = {
  draft: ['change.drafted', 'entworfen'],
  edit: ['change.edited', 'bearbeitet'],
  submit: ['change.submitted', 'eingereicht'],
  retract: ['change.retracted', 'zurückgezogen'],
  approve: ['change.approved', 'freigegeben'],
  reject: ['change.rejected', 'zurückgegeben'],
  discard: ['change.discarded', 'verworfen'],
};

/** One number for the state of a whole bundle, to tell whether it is still as somebody saw it. */
export const revisionOf = (bundle: readonly Change[]): number =>
  bundle.reduce((sum, { revision }) => sum + revision, 0);

export function assertUnchanged(current: number, seen: number | undefined): void {
  if (seen === undefined || seen === current) return;
  const phrase = {
    en: 'The change has been altered since you read it.',
    de: 'Die Änderung wurde inzwischen bearbeitet, vielleicht in einem anderen Fenster.',
  };
  throw conflict('stale-revision', phrase, { revision: current });
}

/** Finds changes, and writes each step of one together with its journal entry. */
@Injectable()
export class ChangeStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  async get(id: string): Promise<Change> {
    const change = isUuid(id) && (await this.db.repository(Change).findOneBy({ id }));
    if (!change) throw notFound({ en: 'such change', de: 'Diese Änderung' });
    return change;
  }

  /** Oldest first. */
  find(
    where: FindOptionsWhere<Change>,
    { after = 0, take }: { after?: number; take?: number } = {},
  ): Promise<Change[]> {
    return this.db
      .repository(Change)
      .find({ where: { ...where, number: MoreThan(after) }, order: { number: 'ASC' }, take });
  }

  /** Drafts, submitted and rejected changes: of one document, or all. */
  open(id?: DocumentId): Promise<Change[]> {
    return this.find({ ...(id && { subject: id.subject, key: id.key }), state: In(OPEN_STATES) });
  }

  lastApproved(take: number): Promise<Change[]> {
    return this.db
      .repository(Change)
      .find({ where: { state: 'approved' }, order: { updatedAt: 'DESC', number: 'DESC' }, take });
  }

  /** The change with those that share its fate. */
  async bundleOf(change: Change): Promise<Change[]> {
    if (change.state === 'discarded') return [change];
    return this.find({ bundle: change.bundle, state: change.state === 'approved' ? 'approved' : In(OPEN_STATES) });
  }

  /** Reads a change and its bundle so that nobody else alters them until the transaction ends. */
  async lock(id: string): Promise<{ change: Change; bundle: Change[] }> {
    const { bundle } = await this.get(id);
    await this.db.lock(`bundle:${bundle}`);
    const change = await this.get(id);
    return change.bundle === bundle ? { change, bundle: await this.bundleOf(change) } : this.lock(id);
  }

  async insert(values: Omit<Change, 'number' | 'state' | 'revision' | 'updatedAt'>, by: Actor): Promise<Change> {
    const change = this.db
      .repository(Change)
      .create({ ...values, state: 'draft', revision: 1, updatedAt: this.clock.now() });
    await this.db.repository(Change).insert(change);
    await this.record(change, 'draft', by);
    return change;
  }

  /** Takes one step of the table of transitions. The change must be locked. */
  async step(change: Change, action: ChangeAction, by: Actor, altered: Partial<Change> = {}): Promise<Change> {
    const state = stateAfter(change.state, action);
    const values = { ...altered, state, revision: change.revision + 1, updatedAt: this.clock.now() };
    await this.db.repository(Change).update(change.id, values);
    await this.record(Object.assign(change, values), action, by);
    return change;
  }

  private record(change: Change, step: keyof typeof RECORDED_AS, by: Actor): Promise<void> {
    const [action, german] = RECORDED_AS[step];
    const { id, number, reason, rejection, validFrom, baseEdition, content } = change;
    return this.journal.append({
      stream: streamOf(change),
      actor: by.login,
      action,
      summary: `${titleOf(draftDocument(change))}: Änderung ${number} ${german} (${step === 'reject' ? String(rejection) : reason})`,
      data: { change: id, baseEdition, validFrom, digest: digestOf(content) },
    });
  }
}
