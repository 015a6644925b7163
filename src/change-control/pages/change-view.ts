import { Injectable } from '@nestjs/common';
import { ArrayContains, In, Not } from 'typeorm';
import type { Actor } from '../../access/actor';
import { Users } from '../../access/users';
import { refOf, titleOf } from '../../dossier/document';
import { Network } from '../../dossier/network';
import { bookPictures, IN_A_COLUMN, linePicture } from '../../line-picture/line-picture';
import { laMarks } from '../../line-picture/marks';
import { Clock } from '../../platform/clock';
import { groupBy } from '../../values/lists';
import { Approvals } from '../changes/approvals';
import { type Change, draftDocument } from '../changes/change.entity';
import { ChangeStore, revisionOf } from '../changes/change-store';
import { networkAfter } from '../changes/network-after';
import { allows, type ChangeState, OPEN_STATES, STATE_NAMES } from '../changes/transitions';
import { Editions } from '../editions/editions';
import { differences } from './reading/differences';
import { contentView, documentHref } from './reading/document-view';

const TONES: Record<ChangeState, string> = {
  draft: '',
  submitted: 'info',
  approved: 'ok',
  rejected: 'warning',
  discarded: '',
};

export const SUBMITTED = 'Eingereicht. Jetzt fehlt die Freigabe durch eine andere Person.';

/** Changes as the pages show them. */
@Injectable()
export class ChangeView {
  constructor(
    private readonly clock: Clock,
    private readonly users: Users,
    private readonly editions: Editions,
    private readonly store: ChangeStore,
    private readonly approvals: Approvals,
  ) {}

  /** For the partial `changes/table`: one row for each bundle. */
  async rows(changes: readonly Change[]) {
    const nameOf = await this.users.names(changes.map(({ author }) => author));
    return [...groupBy(changes, ({ bundle }) => bundle).values()].map((members) => {
      const [first, ...others] = members.sort((a, b) => a.number - b.number);
      return { ...headOf(first), author: nameOf(first.author), more: others.length };
    });
  }

  /** Everything that somebody needs to decide on a change and its bundle. */
  async whole(change: Change, actor: Actor) {
    const bundle = await this.store.bundleOf(change);
    const isOpen = OPEN_STATES.includes(change.state);
    const network = await networkAfter(this.editions, bundle, change.validFrom);
    const nameOf = await this.users.names(bundle.flatMap(({ editors, decidedBy }) => [...editors, decidedBy]));
    const isPlanner = actor.roles.includes('planner');
    const hasSubstance = !bundle.every(isGeography);
    const members = [];
    for (const member of bundle) {
      const base = await this.editions.numbered(member, member.baseEdition);
      const canEdit = isPlanner && allows(member.state, 'edit');
      members.push({
        ...headOf(member),
        href: (base ?? member.edition) ? documentHref(member) : undefined,
        ...(base
          ? { differences: differences(member.subject, base.content, member.content, network) }
          : { whole: contentView(draftDocument(member), network, `change${member.number}.`) }),
        pictures: picturesOf(member, bundle, network, isOpen ? IN_A_COLUMN : undefined),
        isStale: isOpen && (await this.approvals.supersededBy(member)) !== undefined,
        canEdit,
        // Lines and places that only came along would bury what the bundle is about.
        isIncidental: hasSubstance && !base && isGeography(member),
        offersTwin: canEdit && !base && lacksTwin(member, bundle),
      });
    }
    const isOwn = bundle.some(({ editors }) => editors.includes(actor.login));
    const isWaiting = allows(change.state, 'approve');
    const canSubmit = isPlanner && allows(change.state, 'submit');
    return {
      ...headOf(change),
      members: members.filter(({ isIncidental }) => !isIncidental),
      incidental: members.filter(({ isIncidental }) => isIncidental),
      bundleSize: bundle.length,
      isBundle: bundle.length > 1,
      writers: [...new Set(bundle.flatMap(({ editors }) => editors))].map(nameOf),
      decidedBy: nameOf(change.decidedBy),
      rejection: change.rejection,
      revision: revisionOf(bundle),
      effect: isOpen ? await this.approvals.effectOf(bundle) : undefined,
      hasLapsed: isOpen && bundle.some(({ validFrom }) => validFrom < this.clock.today()),
      isStale: members.some(({ isStale }) => isStale),
      awaitsOthers: isWaiting && isOwn,
      canSubmit,
      canRetract: isPlanner && isWaiting,
      canDecide: isWaiting && !isOwn && actor.roles.includes('approver'),
      nextWaiting: isWaiting || !actor.roles.includes('approver') ? undefined : await this.nextWaitingFor(actor),
      joinable: canSubmit ? await this.joinableBy(bundle, actor) : [],
      followUps: change.state === 'approved' ? await this.followUpsOf(change) : [],
    };
  }

  private async nextWaitingFor({ login }: Actor): Promise<string | undefined> {
    const waiting = await this.store.find({ state: 'submitted', editors: Not(ArrayContains([login])) }, { take: 1 });
    return waiting[0]?.id;
  }

  private async joinableBy(bundle: readonly Change[], { login }: Actor) {
    const refs = new Set(bundle.map(refOf));
    const drafts = await this.store.find({ author: login, state: In(['draft', 'rejected']) }, { take: 100 });
    const rows = await this.rows(drafts.filter((draft) => !refs.has(refOf(draft))));
    return rows.map(({ id, number, document }) => ({ value: id, label: `Änderung ${number}: ${document}` }));
  }

  /** What Bebu drafted because of this approval: carry-overs, and the instruction that announces it. */
  private async followUpsOf({ subject, key, edition }: Change) {
    const open = await this.store.find({ subject: In([subject, 'instruction']), state: In(OPEN_STATES) });
    return this.rows(
      open.filter(({ content, ...other }) =>
        'announces' in content
          ? subject === 'book' && content.book === key && content.announces === edition
          : other.subject === subject && other.key === key && other.carriesOver === edition,
      ),
    );
  }
}

/** A new book's lines, and above the first La entry of each line, that line with its La. */
function picturesOf(member: Change, bundle: readonly Change[], network: Network, width: number | undefined) {
  const { subject, content } = draftDocument(member);
  if (subject === 'book') return member.baseEdition === 0 ? bookPictures(network, content, { width }) : [];
  if (subject !== 'la') return [];
  const { line } = content;
  if (member !== bundle.find((other) => other.subject === 'la' && other.key.startsWith(`${line}/`))) return [];
  return [linePicture(network, line, { width, marks: laMarks(network, line) })].filter(
    ({ places }) => places.length > 0,
  );
}

const isGeography = ({ subject }: Change): boolean => subject === 'line' || subject === 'place';

function headOf(change: Change) {
  const { id, number, subject, reason, validFrom, state, baseEdition, edition, clashes, carriesOver } = change;
  return {
    ...{ id, number, subject, reason, validFrom, state, baseEdition, edition, clashes, carriesOver },
    document: titleOf(draftDocument(change)),
    stateName: STATE_NAMES[state],
    tone: TONES[state],
  };
}

/** Whether it is a La entry whose bundle has none for the other direction. */
const lacksTwin = ({ content }: Change, bundle: readonly Change[]): boolean =>
  'direction' in content &&
  !bundle.some((other) => 'direction' in other.content && other.content.direction !== content.direction);
