import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Proposal } from '../../change-control/changes/drafts';
import { type CoverageGap, radioCoverageShape } from '../../dossier/documents/bulletins';
import { Clock } from '../../platform/clock';
import { laterDay } from '../../values/day';
import { Stretch } from '../../values/stretch';
import type { ParsedGaps } from '../reading/parse-file';
import { type Effect, type Example, MOST_EXAMPLES } from '../report';
import { detailsOf } from './examples';
import { matchGaps } from './match-gaps';
import { Surroundings } from './surroundings';

const stretchText = ({ fromKm, toKm }: CoverageGap): string => Stretch.between(fromKm, toKm).toString();

const exampleOf = (line: string, after: CoverageGap, before?: CoverageGap): Example => ({
  isNew: !before,
  title: `Strecke ${line}, ${stretchText(after)}`,
  details: detailsOf(radioCoverageShape.fields.gaps.item, ['validFrom', 'validTo', 'note'], after, before),
});

/** Works out one draft for each line whose list of radio gaps the file changes. It stores nothing. */
@Injectable()
export class GapPlanner {
  constructor(
    private readonly clock: Clock,
    private readonly surroundings: Surroundings,
  ) {}

  async plan(
    { items, fields, rejectedCount }: ParsedGaps,
    reason: string,
  ): Promise<{ effect: Effect; proposals: Proposal[] }> {
    const today = this.clock.today();
    const rows = items.filter(({ isRepeat }) => !isRepeat).map(({ value }) => value);
    const lines = [...new Set(rows.map(({ line }) => line))];
    const standing = new Map(
      (await this.surroundings.on(lines)).all('radio-coverage').map((one) => [one.key, one.content]),
    );
    const effect: Effect = { added: 0, changed: 0, unchanged: rows.length, examples: [], notes: [] };
    const proposals: Proposal[] = [];
    const changedLines: string[] = [];
    for (const line of lines) {
      // This runs on the thread that serves orders.
      await setImmediate();
      const old = standing.get(line);
      const own = rows.filter((row) => row.line === line);
      const context = { today, fields, isComplete: rejectedCount === 0 };
      const { gaps, added, changed, closed } = matchGaps(own, old?.gaps ?? [], context);
      if (added.length + changed.length + closed.length === 0) continue;
      effect.added += added.length;
      effect.changed += changed.length;
      effect.unchanged -= added.length + changed.length;
      effect.examples.push(
        ...changed.map(({ before, after }) => exampleOf(line, after, before)),
        ...added.map((gap) => exampleOf(line, gap)),
      );
      if (closed.length > 0) {
        const stretches = closed.map(stretchText).join('; ');
        effect.notes.push({
          en: `The file no longer lists these gaps of line ${line}, so the draft ends them: ${stretches}.`,
          de: `Diese Lücken der Strecke ${line} stehen nicht mehr in der Datei. Der Entwurf beendet sie: ${stretches}.`,
        });
      }
      changedLines.push(line);
      proposals.push({
        subject: 'radio-coverage',
        content: { line, gaps },
        validFrom: laterDay(today, old?.validFrom),
        reason,
      });
    }
    const missing = await this.surroundings.missingDocuments(changedLines, []);
    return {
      effect: { ...effect, examples: effect.examples.slice(0, MOST_EXAMPLES) },
      proposals: [...missing.map(({ subject, content }) => ({ subject, content, reason })), ...proposals],
    };
  }
}
