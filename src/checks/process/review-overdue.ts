import { type Document, firstDayOf } from '../../dossier/document';
import type { ReviewDone } from '../../dossier/documents/bulletins';
import { REVIEW_SUBJECTS } from '../../dossier/documents/vocabulary';
import { remembered } from '../../dossier/remembered';
import { lastEndedPeriod, type ReviewSubject } from '../../rulebook/review-periods';
import { type Day, formatDay, laterDay } from '../../values/day';
import { type Check, type Context, lacking, type Observations } from '../check';
import { stating } from '../quote';

const lastReviews = remembered(({ day }, reviews: readonly ReviewDone[]) => {
  const last = new Map<string, Day>();
  for (const { subject, key, on } of reviews) {
    if (on <= day) last.set(`${subject} ${key}`, laterDay(on, last.get(`${subject} ${key}`)));
  }
  return last;
});

/** Periods count from the oldest of the documents that are to be reviewed. */
function* judge(subject: ReviewSubject, owner: Document, due: Document[], { network, records }: Context): Observations {
  if (due.length === 0) return;
  const about = [`review:${subject}`];
  if (!records.reviews) return yield lacking('die Liste der erledigten Prüfungen', about);
  const [since] = due.flatMap((document) => firstDayOf(document) ?? []).sort();
  const period = since && lastEndedPeriod(subject, since, network.day);
  if (!period) {
    if (!due.every(firstDayOf)) yield lacking('der erste Geltungstag der Unterlage', about);
    return;
  }
  const last = lastReviews(network, records.reviews).get(`${subject} ${owner.key}`);
  if (last && last >= period.first) return;
  const reviewed = last ? `zuletzt geprüft am ${formatDay(last)}` : 'noch nie geprüft';
  yield {
    identity: [subject],
    about,
    evidence: [stating(owner, [], `${REVIEW_SUBJECTS[subject]}: in Kraft seit ${formatDay(since)}, ${reviewed}.`)],
    values: { ...period, subject: REVIEW_SUBJECTS[subject], key: owner.key },
  };
}

export const check: Check = {
  name: 'review-overdue',
  title: 'Prüfung ist überfällig',
  severity: 'error',
  basis: 'Ril 412.0110 3 (3); Ril 412.0111 3 (3); Ril 406.1202 6 (13)',
  foundWhen:
    'The last [review period](#review-periods) that has ended, and began after the document took effect, has no ' +
    "review on or after its first day. Instructions are due only if one is in force, and a line's La only if an entry " +
    'without an end is; both count from the oldest. On files it runs where `reviews` is given.',
  inspect: {
    *book(book, context) {
      const instructions = context.network.naming('instruction', 'book', book.key);
      yield* judge('book', book, [book], context);
      yield* judge(
        'instructions',
        book,
        instructions.filter(({ content }) => content.book === book.key),
        context,
      );
    },
    line(line, context) {
      const entries = context.network.naming('la', 'line', line.key);
      return judge(
        'la',
        line,
        entries.filter(({ content }) => content.validTo === undefined),
        context,
      );
    },
  },
};
