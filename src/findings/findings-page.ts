import { Injectable } from '@nestjs/common';
import { CHECKS } from '../checks/catalogue';
import type { NotChecked } from '../checks/finding';
import { describeToken } from '../dossier/describe';
import type { Network } from '../dossier/network';
import { bookPictures } from '../line-picture/line-picture';
import { findingMarks, type Mark } from '../line-picture/marks';
import { Clock } from '../platform/clock';
import { Page } from '../platform/http/answers';
import { formatDay } from '../values/day';
import { compareText } from '../values/text';
import { type FindingFilter, SEVERITY_NAMES, STATE_NAMES } from './finding-requests';
import { Findings, type Survey } from './findings';
import { Spells } from './history/spells';
import { hasFindings, Overview, someNames, type Summary } from './overview';

const SHOWN = { findings: 100, books: 25, names: 6, ended: 8 };

const optionsOf = (names: Record<string, string>) => [
  { value: '', label: 'alle' },
  ...Object.entries(names).map(([value, label]) => ({ value, label })),
];

const CHOICES = {
  check: optionsOf(
    Object.fromEntries(
      CHECKS.toSorted((a, b) => compareText(a.title, b.title)).map(({ name, title }) => [name, title]),
    ),
  ),
  severity: optionsOf(SEVERITY_NAMES),
  state: optionsOf(STATE_NAMES),
};

type Link = Readonly<FindingFilter> & { cursor?: number; books?: number };

/** `?book=MBAI&at=2016-02-09` */
export function queryOf(values: object): string {
  const given = Object.entries(values).flatMap(([name, value]) =>
    value ? [[name, String(value)] as [string, string]] : [],
  );
  return given.length > 0 ? `?${String(new URLSearchParams(given))}` : '';
}

/** In one book a lack is told by where it lies, in the network by the documents that have it. */
function namesFor(items: readonly NotChecked[], network: Network | undefined): string {
  const tokens = items.flatMap(({ about }) => about);
  const [exact] = ['la:', 'instruction:', 'crossing:', 'signal:', 'rule:', 'section:', 'place:']
    .map((kind) => tokens.filter((token) => token.startsWith(kind) && !/^signal:.*\//.test(token)))
    .filter((some) => some.length > 0);
  const all = network
    ? (exact ?? []).map((token) => describeToken(token, network))
    : items.map(({ document }) => document.key);
  return someNames(all, SHOWN.names);
}

/** The page `/findings`: the network at a glance, or one book. */
@Injectable()
export class FindingsPage {
  constructor(
    private readonly clock: Clock,
    private readonly findings: Findings,
    private readonly overview: Overview,
    private readonly spells: Spells,
  ) {}

  /** The filter alone, as it was typed. */
  form(typed: object, more: object = {}): Page {
    return new Page('findings/list', { title: 'Befunde', scripts: ['suggest'], typed, choices: CHOICES, ...more });
  }

  async show({ cursor: asked = 0, books: firstBook = 0, ...filter }: Link): Promise<Page> {
    const survey = await this.findings.survey(filter);
    const { at, listed, inFull } = survey;
    const summary = await this.overview.of(survey, filter.book);
    const link = (altered: Link) => `/findings${queryOf({ ...filter, ...altered })}`;
    const book =
      filter.book === undefined ? undefined : (summary.books[0] ?? { code: filter.book, title: filter.book });
    // Findings may have ended since the link to a later page was made.
    const cursor = asked < listed.length ? asked : 0;
    const shown = await inFull(listed.slice(cursor, cursor + SHOWN.findings));
    const titles = new Map(summary.books.map(({ code, title }) => [code, title]));
    const turn = (to: number) => `${link({ cursor: Math.max(0, to) })}#findings`;
    return this.form(
      { ...filter, at: formatDay(at) },
      {
        ...{
          title: book ? `Befunde: ${book.title}` : 'Befunde',
          book,
          at: filter.at,
          shownDay: at,
          total: summary.total,
        },
        isToday: at === this.clock.today(),
        isOutOfForce: book && summary.books.length === 0,
        isFiltered: [filter.check, filter.severity, filter.state].some(Boolean),
        query: queryOf(filter),
        network: link({ book: undefined }),
        glance: book ? undefined : this.glance(summary, firstBook, link),
        pictures: await this.pictures(survey, filter.book),
        checks: summary.checks
          .filter(hasFindings)
          .map((row) => ({ ...row, href: `${link({ check: row.name })}#findings` })),
        lacks: summary.lacks.map((lack) => ({ ...lack, names: namesFor(lack.items, book && survey.network) })),
        findings: shown.map((finding) => ({
          ...finding,
          href: `/findings/${finding.id}${queryOf({ book: filter.book ?? finding.books[0], at: filter.at })}`,
          inBooks: book ? [] : finding.books.map((code) => titles.get(code) ?? code),
        })),
        range: { first: cursor + 1, last: cursor + shown.length, count: listed.length },
        earlier: cursor > 0 && turn(cursor - SHOWN.findings),
        later: cursor + shown.length < listed.length && turn(cursor + SHOWN.findings),
        ended: await this.spells.lastEnded(filter.book, at, SHOWN.ended),
      },
    );
  }

  private glance({ books, outsideBooks }: Summary, first: number, link: (altered: Link) => string) {
    const rows = books.slice(first, first + SHOWN.books);
    // The worst book sets the scale of the bars on later pages too.
    const most = Math.max(1, ...[...books.slice(0, 1), ...rows].map(({ errors, warnings }) => errors + warnings));
    return {
      count: books.length,
      sound: books.filter((one) => !hasFindings(one)).length,
      rows: rows.map((row) => ({ ...row, most, href: link({ book: row.code }) })),
      outside: hasFindings(outsideBooks) && outsideBooks,
      earlier: first > 0 && link({ books: Math.max(0, first - SHOWN.books) }),
      later: first + SHOWN.books < books.length && link({ books: first + SHOWN.books }),
    };
  }

  private async pictures({ network, listed, inFull }: Survey, code: string | undefined) {
    const book = network?.content('book', code);
    if (!network || !book) return [];
    const open = await inFull(listed.filter(({ isWaived }) => !isWaived));
    const linked = (mark: Mark): Mark => {
      const first = open.find(({ message }) => mark.title.startsWith(message));
      return { ...mark, title: `${mark.label}: ${mark.title}`, href: first && `#${first.id}` };
    };
    return bookPictures(network, book, { marks: (line) => findingMarks(network, open, line).map(linked) });
  }
}
