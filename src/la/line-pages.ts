import { orShowAgain, Page } from '../platform/http/answers';
import { textOf } from '../platform/http/cookies';
import { sliceOf } from '../platform/http/listing';
import { readRequest } from '../platform/http/request-fields';
import { invalid, Problem } from '../platform/problem';
import { type Day, formatDay } from '../values/day';
import { LineListQuery } from './line-query';

const LINES_A_PAGE = 8;

interface LinePages {
  template: string;
  title: string;
  /** Throws 404 for a line that is not known. */
  lines(line: string | undefined, day: Day): Promise<string[]>;
  sections(lines: string[], day: Day): Promise<object[]>;
}

/** A page with one section for each line, under the partial `line-filter`. */
export function linesPage(pages: LinePages, query: unknown, today: Day): Promise<Page> {
  const values = { title: pages.title, scripts: ['suggest'] };
  return orShowAgain(
    async () => {
      const request = Object.assign(readRequest(LineListQuery, query), { limit: LINES_A_PAGE });
      const { line, at = today } = request;
      const lines = await pages.lines(line, at).catch((error: unknown) => {
        throw error instanceof Problem && error.status === 404 ? invalid(['line'], error.phrase) : error;
      });
      const { items, next } = sliceOf(lines, request);
      const sections = await pages.sections(items, at);
      return new Page(pages.template, { ...values, filter: { line, at: formatDay(at) }, line, at, sections, next });
    },
    () => new Page(pages.template, { ...values, filter: { line: textOf(query, 'line'), at: textOf(query, 'at') } }),
  );
}
