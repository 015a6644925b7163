import { formatPath } from '../../values/fault';
import { Invalid, Problem } from '../problem';

// What a handler returns where the answer is not JSON.

/** `templates/pages/<template>.hbs` inside a layout. `title` names the browser's tab. */
export class Page {
  constructor(
    readonly template: string,
    readonly values: { title: string } & Record<string, unknown>,
    readonly options: { status?: number; layout?: string } = {},
  ) {}
}

/** `templates/partials/<partial>.hbs` alone, for htmx. */
export class Fragment {
  constructor(
    readonly partial: string,
    readonly values: object,
  ) {}
}

/** After a form has done its work. `notice` shows once on the next page. */
export class Redirect {
  constructor(
    readonly location: string,
    readonly notice?: string,
  ) {}
}

export class Download {
  constructor(
    readonly bytes: Buffer | string,
    /** Its ending gives the media type. PDFs and pictures open in the browser. */
    readonly filename: string,
  ) {}
}

export interface Refusal {
  status: number;
  problem: Problem;
  /** The whole refusal in German. */
  message: string;
  /** German causes by field, such as `signals[2].km`. */
  errors: Record<string, string>;
  hasFields: boolean;
}

/** Does a form's work. If that is refused, `showAgain` makes the page with the input kept and the causes on it. */
export async function orShowAgain<T>(
  work: () => Promise<T>,
  showAgain: (refusal: Refusal) => Page | Promise<Page>,
): Promise<T | Page> {
  try {
    return await work();
  } catch (problem) {
    if (!(problem instanceof Problem) || problem.status === 404 || problem.status >= 500) throw problem;
    const faults = problem instanceof Invalid ? problem.faults : [];
    const errors = Object.fromEntries(faults.map(({ path, phrase }) => [formatPath(path), phrase.de]));
    const refusal = {
      status: problem.status,
      problem,
      message: problem.phrase.de,
      errors,
      hasFields: faults.length > 0,
    };
    const page = await showAgain(refusal);
    return new Page(page.template, { refusal, errors, ...page.values }, { ...page.options, status: problem.status });
  }
}

/** A path with each inserted value encoded: url`/books/${code}`. */
export const url = (parts: TemplateStringsArray, ...values: (string | number)[]): string =>
  String.raw({ raw: parts }, ...values.map((value) => encodeURIComponent(value)));
