import { readFileSync } from 'node:fs';
import Handlebars from 'handlebars';
import { shippedPath } from './paths';

export type Wording = (values: object) => string;

/** Plain-text Handlebars templates. Nothing is escaped here: whoever shows the result treats it as text. */
export class Wordings {
  private readonly handlebars = Handlebars.create();
  private readonly files = new Map<string, Wording>();

  constructor(helpers: Handlebars.HelperDeclareSpec = {}) {
    this.handlebars.registerHelper(helpers);
  }

  compile(source: string): Wording {
    const template = this.handlebars.compile(source, { noEscape: true });
    return (values) => template(values).trim();
  }

  /** The template `templates/<name>.hbs`. */
  file(name: string): Wording {
    let wording = this.files.get(name);
    if (!wording) {
      wording = this.compile(readFileSync(shippedPath('templates', `${name}.hbs`), 'utf8'));
      this.files.set(name, wording);
    }
    return wording;
  }
}
