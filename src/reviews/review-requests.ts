import { ApiProperty } from '@nestjs/swagger';
import type { Finding } from '../checks/finding';
import { REVIEW_SUBJECTS } from '../dossier/documents/vocabulary';
import { ListQuery } from '../platform/http/listing';
import { Choice, Field } from '../platform/http/request-fields';
import { notFound } from '../platform/problem';
import type { ReviewSubject } from '../rulebook/review-periods';
import { parseDeskCode, parseLineNumber } from '../values/codes';
import type { Day } from '../values/day';
import { attempt } from '../values/phrase';
import { parseFlag, parseText } from '../values/text';
import type { Attended } from './remedies';
import type { ReviewId } from './review.entity';
import type { Walk } from './review-walks';
import { REVIEW_STATES, type ReviewState, type Schedule } from './schedule';

const STATES = Object.keys(REVIEW_STATES);

/** From the two parts of a path. */
export function reviewIdOf(subject: string, input: string): ReviewId {
  const key = attempt(subject === 'la' ? parseLineNumber : parseDeskCode, input);
  if (key === undefined || !Object.hasOwn(REVIEW_SUBJECTS, subject))
    throw notFound({ en: 'such review', de: 'Diese Prüfung' });
  return { subject: subject as ReviewSubject, key };
}

export class ReviewQuery extends ListQuery {
  @Field(parseDeskCode, { optional: true, description: "The book, its instructions and its lines' La. Default: all." })
  book?: string;
  @Choice(STATES, { optional: true }) state?: ReviewState;
}

export class OccasionRequest {
  @Field(parseDeskCode) book!: string;
  @Field(parseText, { description: 'Such as a change of procedure.' }) occasion!: string;
}

export class PartsConfirmation {
  @Field(parseText, { list: true, description: "The parts' ids, from the walk." }) parts!: string[];
  @Field(parseFlag, { optional: true, type: 'boolean', description: 'False takes a confirmation back.' })
  confirmed?: boolean;
}

export class ReviewAnswer {
  @ApiProperty({ enum: Object.keys(REVIEW_SUBJECTS) }) subject!: ReviewSubject;
  @ApiProperty({ description: "A book's code, or for `la` a line." }) key!: string;
  @ApiProperty({ type: String, description: "The period's first day." }) first!: Day;
  @ApiProperty({ type: String, description: "The period's last day." }) due!: Day;
  @ApiProperty({ enum: STATES }) state!: ReviewState;
  @ApiProperty({ type: String, nullable: true, description: 'Why it is held out of turn.' }) occasion!: string | null;
  @ApiProperty({ type: String, nullable: true }) doneOn!: Day | null;
  @ApiProperty({ type: String, nullable: true }) doneBy!: string | null;
}

class PartAnswer {
  @ApiProperty({ description: "Changes with the part's content." }) id!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ enum: ['open', 'confirmed', 'changed'] }) state!: string;
  @ApiProperty({ type: [String], description: 'Ids of the findings that quote it.' }) findings!: string[];
}

export class WalkAnswer {
  @ApiProperty({ type: [ReviewAnswer], description: 'The reviews that closing would settle.' })
  open!: Readonly<ReviewAnswer>[];
  @ApiProperty({ type: [PartAnswer] }) parts!: Readonly<PartAnswer>[];
  @ApiProperty({ type: [Object], description: 'Each with `change` (an id) and `waivedUntil`, or null.' })
  findings!: (Finding & { change: string | null; waivedUntil: Day | null })[];
}

export const reviewAnswers = (schedules: readonly Schedule[]): Readonly<ReviewAnswer>[] =>
  schedules
    .flatMap(({ subject, key, reviews }) => reviews.map((review) => ({ subject, key, ...review })))
    .sort((a, b) => a.due.localeCompare(b.due));

const findingAnswer = ({ finding, change, waiver }: Attended) => ({
  ...finding,
  change: change?.id ?? null,
  waivedUntil: waiver?.until ?? null,
});

export const walkAnswer = ({ schedule, open, steps, otherFindings }: Walk): Readonly<WalkAnswer> => ({
  open: reviewAnswers([{ ...schedule, reviews: open }]),
  parts: steps.map(({ part: { id, title }, change, confirmation, findings }) => ({
    id,
    title,
    state: change ? 'changed' : confirmation ? 'confirmed' : 'open',
    findings: findings.map(({ finding }) => finding.id),
  })),
  findings: [...steps.flatMap(({ findings }) => findings), ...otherFindings].map(findingAnswer),
});
