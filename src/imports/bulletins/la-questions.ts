import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { ChangeStore } from '../../change-control/changes/change-store';
import type { Change } from '../../change-control/changes/change.entity';
import { Drafts, type Proposal } from '../../change-control/changes/drafts';
import { Editions } from '../../change-control/editions/editions';
import { refOf } from '../../dossier/document';
import { Journal } from '../../journal/journal';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { conflict, Invalid, invalid } from '../../platform/problem';
import { parseLineNumber, parsePlaceCode } from '../../values/codes';
import type { Fault } from '../../values/fault';
import { attempt } from '../../values/phrase';
import { ImportRun } from '../import-run.entity';
import { listed, reasonOf } from '../importer';
import { Register } from '../register/register';
import type { Question } from '../report';
import { LaPlanner } from './la-planner';
import { type Answers, NO_PLACE } from './locate-la';

const UNKNOWN = {
  line: { en: 'This is no line number.', de: 'Bitte eine Streckennummer eingeben, etwa 3730.' },
  place: {
    en: 'No document and no entry of the register has this code.',
    de: 'Dieses Kürzel kennen weder die Unterlagen noch das Register. Bitte aus den Vorschlägen wählen.',
  },
};

/** Takes a planner's answers about a La's lines and places, and completes its drafts with them. */
@Injectable()
export class LaQuestions {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
    private readonly register: Register,
    private readonly planner: LaPlanner,
  ) {}

  /** `typed` is by the questions' keys. One that is left empty stays open. */
  answer(id: string, typed: Answers, by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      await this.db.lock('import:la');
      const runs = this.db.repository(ImportRun);
      const run = await runs.findOne({ where: { id }, select: { id: true, file: true, report: true, source: true } });
      if (!run?.source || !run.report) {
        throw conflict('wrong-state', { en: 'Nothing is open.', de: 'Zu diesem Import ist nichts mehr offen.' });
      }
      const { source, report, file } = run;
      const asked = report.questions ?? [];
      const given = await this.read(asked, typed);
      const rows = new Set(asked.flatMap((question) => question.rows));
      const answered = { ...source, answers: { ...source.answers, ...given } };
      const open = { ...answered, items: source.items.filter(({ row }) => rows.has(row)) };
      const { effect, proposals, held } = await this.planner.plan(open, { reason: reasonOf(file), placesOnly: true });

      const own = new Set(report.drafts?.map((draft) => draft.id));
      const bundle = (await this.changes.open()).filter((change) => own.has(change.id));
      const drafts = [...(report.drafts ?? []), ...(await this.complete(bundle, proposals, by)).map(listed)];
      const { questions = [] } = effect;
      await runs.update(id, {
        report: { ...report, questions, drafts },
        source: questions.length > 0 ? answered : null,
        held,
      });
      const summary = `Offene Angaben der La aus ${file} zugeordnet`;
      await this.journal.append({
        stream: 'import:la',
        actor: by.login,
        action: 'import.answered',
        summary,
        data: { import: id, answers: given },
      });
    });
  }

  /** Amends the import's own drafts, and returns the new ones that join them. */
  private async complete(bundle: readonly Change[], proposals: readonly Proposal[], by: Actor): Promise<Change[]> {
    if (bundle.some(({ state }) => state === 'submitted')) {
      throw conflict('wrong-state', {
        en: 'The drafts wait for approval. Retract them, or answer once they are approved.',
        de: 'Die Entwürfe warten auf Freigabe. Bitte erst zurückziehen, oder nach der Freigabe antworten.',
      });
    }
    const byRef = new Map(bundle.map((change) => [refOf(change), change]));
    const fresh: Proposal[] = [];
    for (const proposal of proposals) {
      const { document } = await this.drafts.read(proposal);
      const draft = byRef.get(refOf(document));
      if (!draft) fresh.push(proposal);
      else if (draft.subject === 'la') await this.drafts.edit(draft.id, proposal, by);
    }
    return this.drafts.draftTogether(fresh, by, { joining: bundle[0]?.id });
  }

  private async read(asked: readonly Question[], typed: Answers): Promise<Answers> {
    const answers: Record<string, string> = {};
    const faults: Fault[] = [];
    for (const { key, about } of asked) {
      const text = typed[key]?.trim() ?? '';
      if (text === '') continue;
      const value = about === 'line' ? attempt(parseLineNumber, text) : await this.knownPlace(text);
      if (value === undefined) faults.push({ path: [key], phrase: UNKNOWN[about] });
      else answers[key] = value;
    }
    if (faults.length > 0) throw new Invalid(faults);
    if (Object.keys(answers).length > 0) return answers;
    throw invalid([], { en: 'No answer is given.', de: 'Bitte mindestens eine Frage beantworten.' });
  }

  private async knownPlace(text: string): Promise<string | undefined> {
    if (text === NO_PLACE) return text;
    const key = attempt(parsePlaceCode, text);
    if (key === undefined) return undefined;
    const stored = await this.editions.nearest({ subject: 'place', key }, this.clock.today());
    return (stored ?? (await this.register.withCodes('places', [key]))[0]) && key;
  }
}
