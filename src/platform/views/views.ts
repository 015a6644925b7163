import { readdirSync, readFileSync } from 'node:fs';
import { Injectable } from '@nestjs/common';
import Handlebars, { type TemplateDelegate } from 'handlebars';
import { shippedPath } from '../../shipped/paths';
import type { Page } from '../http/answers';
import { HELPERS } from './helpers';

/** Renders HTML. What every page knows (user, menu, notice) is its frame, which templates read as `@frame`. */
@Injectable()
export class Views {
  private readonly handlebars = Handlebars.create();
  private readonly templates = new Map<string, TemplateDelegate>();

  constructor() {
    this.handlebars.registerHelper(HELPERS);
    for (const folder of ['layouts', 'pages', 'partials']) {
      for (const file of readdirSync(shippedPath('templates', folder), { recursive: true, encoding: 'utf8' })) {
        if (!file.endsWith('.hbs')) continue;
        const name = file.slice(0, -'.hbs'.length).replaceAll('\\', '/');
        const source = readFileSync(shippedPath('templates', folder, file), 'utf8');
        // Indenting a partial would indent the text in its text areas too.
        const template = this.handlebars.compile(source, { preventIndent: true });
        this.templates.set(`${folder}/${name}`, template);
        if (folder === 'partials') this.handlebars.registerPartial(name, template);
      }
    }
  }

  page({ template, values, options }: Page, frame: object): string {
    const body = this.render(`pages/${template}`, values, frame);
    return this.render(`layouts/${options.layout ?? 'desktop'}`, { ...values, body }, frame);
  }

  partial(name: string, values: object, frame: object = {}): string {
    return this.render(`partials/${name}`, values, frame);
  }

  private render(name: string, values: object, frame: object): string {
    const template = this.templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(values, { data: { frame } });
  }
}
