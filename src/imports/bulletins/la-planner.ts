import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Proposal } from '../../change-control/changes/drafts';
import { type Document, documentOf, type Line, titleOf } from '../../dossier/document';
import { laShape } from '../../dossier/documents/bulletins';
import { Clock } from '../../platform/clock';
import { digestOf } from '../../platform/digest';
import { isInForce, laterDay } from '../../values/day';
import type { Phrase } from '../../values/phrase';
import type { LaRow } from '../kinds/bulletin-tables';
import type { Item } from '../kinds/table-kind';
import { type Effect, type Example, MOST_EXAMPLES } from '../report';
import { detailsOf } from './examples';
import { type Answers, lineQuestionKey, type Located, locateLine, locatePlaces, questionsOf } from './locate-la';
import { matchLa, type Verdict } from './match-la';
import { Surroundings } from './surroundings';

const SHOWN = [
  'kind',
  'direction',
  'between',
  'place',
  'fromKm',
  'toKm',
  'length',
  'speed',
  'peculiarity',
  'appliesTo',
  'validTo',
  'note',
] as const;

/** A La as it was read, kept with its import so that a later answer can complete the drafts. */
export interface LaSource {
  items: Item<LaRow>[];
  fields: string[];
  answers: Answers;
}

export interface LaPlan {
  effect: Effect;
  proposals: Proposal[];
  /** Every row with its line and places looked up. */
  located: Located[];
  /** Digests of the rows that wait for an answer before they can be drafts. */
  held: string[];
}

export interface PlanOptions {
  reason: string;
  /** Rows that an earlier import holds already. */
  heldBefore?: ReadonlySet<string>;
  placesOnly?: boolean;
}

const list = (items: readonly (string | number)[]): string =>
  `${items.slice(0, 20).join(', ')}${items.length > 20 ? ' …' : ''}`;

function exampleOf(verdict: Verdict): Example[] {
  if (verdict.is === 'held') {
    const { row, value } = verdict.located;
    return [{ isNew: true, title: `Zeile ${row}, wartet auf Antwort`, details: detailsOf(laShape, SHOWN, value) }];
  }
  if (!('content' in verdict)) return [];
  const { content, standing } = verdict;
  const details = detailsOf<typeof content | Document<'la'>['content']>(laShape, SHOWN, content, standing?.content);
  return [{ isNew: !standing, title: titleOf(documentOf('la', content)), details }];
}

function notesOf(verdicts: readonly Verdict[], unlisted: readonly Document<'la'>[]): Phrase[] {
  const rowsThatAre = (is: Verdict['is']) =>
    list(verdicts.filter((one) => one.is === is).map((one) => one.located.row));
  const [past, held, others] = [rowsThatAre('past'), rowsThatAre('held'), list(unlisted.map(({ key }) => key))];
  const notes = [
    past && {
      en: `These rows are out of force already. They make no draft and count as unchanged: ${past}.`,
      de: `Diese Zeilen sind schon außer Kraft. Sie ergeben keinen Entwurf und zählen als unverändert: ${past}.`,
    },
    held && {
      en: `These rows become drafts once their line or place is known: ${held}.`,
      de: `Aus diesen Zeilen werden Entwürfe, sobald Strecke oder Betriebsstelle feststehen: ${held}.`,
    },
    others && {
      en: `The file may be an excerpt, so these entries stay in force although it lacks them: ${others}.`,
      de: `Die Datei kann ein Auszug sein. Diese Einträge fehlen in ihr und bleiben in Kraft: ${others}.`,
    },
  ];
  return notes.filter((note) => note !== '');
}

function reasonFor({ open }: Located, reason: string): string {
  const names = open.map(({ name }) => `„${name}“`).join(' und ');
  return names ? `${reason}. Offen: ${names} – bitte unter „Import“ zuordnen.` : reason;
}

/** Works out the drafts that a La asks for. It stores nothing. */
@Injectable()
export class LaPlanner {
  constructor(
    private readonly clock: Clock,
    private readonly surroundings: Surroundings,
  ) {}

  async plan({ items, fields, answers }: LaSource, { reason, heldBefore, placesOnly }: PlanOptions): Promise<LaPlan> {
    const today = this.clock.today();
    const knownLines = (await this.surroundings.lines()).map(({ content }) => content);
    const onLines = items.map(({ row, value }) => locateLine(row, value, knownLines, answers));
    const lines = [...new Set(onLines.flatMap(({ value }) => value.line ?? []))];
    const around = await this.surroundings.on(lines);
    const places = await this.surroundings.placesByLine(lines, around);
    const located: Located[] = [];
    for (const row of onLines) {
      located.push(locatePlaces(row, places.get(row.value.line ?? '') ?? [], answers));
      // Matching names is slow, and this runs on the thread that serves orders.
      if (located.length % 20 === 0) await setImmediate();
    }
    const standing = around.all('la').filter(({ content }) => lines.includes(content.line));
    const distinct = located.filter((_, index) => !items[index]?.isRepeat);
    const verdicts = matchLa(distinct, { standing, today, fields, placesOnly });

    const drafted = verdicts.filter((verdict) => 'content' in verdict);
    const named = drafted.flatMap(({ content }) => content.between ?? content.place ?? []);
    const missing = await this.surroundings.missingDocuments(
      drafted.map(({ content }) => content.line),
      named,
    );
    const proposals = [
      ...this.withLaNumbers(missing, { items, fields, answers }, knownLines, reason),
      ...drafted.map(({ content, located: row }): Proposal => {
        return { subject: 'la', content, validFrom: content.validFrom, reason: reasonFor(row, reason) };
      }),
    ];
    const listed = new Set(verdicts.flatMap((verdict) => ('standing' in verdict ? (verdict.standing?.key ?? []) : [])));
    const unlisted = standing.filter(
      ({ key, content, edition }) => edition && isInForce(content, today) && !listed.has(key),
    );
    const held = verdicts.filter(({ is }) => is === 'held').map((verdict) => digestOf(verdict.located.value));
    const count = (is: Verdict['is']) => verdicts.filter((verdict) => verdict.is === is).length;
    const added = count('added') + held.filter((digest) => !heldBefore?.has(digest)).length;
    const effect = {
      ...{ added, changed: count('changed'), unchanged: verdicts.length - added - count('changed') },
      examples: verdicts
        .filter(({ is }) => is !== 'unchanged' && is !== 'past')
        .slice(0, MOST_EXAMPLES)
        .flatMap(exampleOf),
      notes: notesOf(verdicts, unlisted),
      questions: questionsOf(verdicts.map((verdict) => verdict.located)),
    };
    return { effect, proposals, located, held };
  }

  /** An answer about a line goes into that line's document, so that the next La needs none. */
  private withLaNumbers(missing: Document[], { items, answers }: LaSource, known: readonly Line[], reason: string) {
    const proposals = missing.map(({ subject, content }): Proposal => ({ subject, content, reason }));
    for (const laNumber of new Set(items.flatMap(({ value }) => value.laNumber ?? []))) {
      const number = answers[lineQuestionKey(laNumber)];
      const line = known.find((one) => one.number === number);
      if (number === undefined || line?.laNumber !== undefined) continue;
      const planned = proposals.find(
        ({ subject, content }) => subject === 'line' && (content as Line).number === number,
      );
      const validFrom = laterDay(this.clock.today(), line?.validFrom);
      if (planned) planned.content = { laNumber, ...(planned.content as Line) };
      else proposals.push({ subject: 'line', content: { ...line, number, laNumber }, validFrom, reason });
    }
    return proposals;
  }
}
