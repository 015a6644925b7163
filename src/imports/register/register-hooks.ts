import { Injectable } from '@nestjs/common';
import { Inspector } from '../../change-control/inspector';
import { Assistants } from '../../change-control/pages/editor/assistants';
import { Suggestions } from '../../change-control/suggestions';
import type { Records } from '../../checks/finding';
import type { Document } from '../../dossier/document';
import { linesOfBook } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { groupBy } from '../../values/lists';
import { Surroundings } from '../bulletins/surroundings';
import { Register } from './register';

/** Lets forms complete from the register, the editor draft what they name, and the checks compare with it. */
@Injectable()
export class RegisterHooks {
  constructor(
    private readonly register: Register,
    private readonly surroundings: Surroundings,
    suggestions: Suggestions,
    assistants: Assistants,
    inspector: Inspector,
  ) {
    suggestions.addSource('place', (typed) => register.suggestPlaces(typed));
    suggestions.addSource('line', (typed) => register.suggestLines(typed));
    assistants.addSupplier((lines, places) => this.supply(lines, places));
    inspector.addRecords((network) => this.recordsFor(network), { forDrafts: true });
  }

  /** A place that lies on none of the lines named brings its own. */
  private async supply(lines: string[], places: string[]): Promise<Document[]> {
    const rows = await this.register.withCodes('places', await this.surroundings.notStored('place', places));
    const elsewhere = [...groupBy(rows, ({ code }) => code).values()].filter(
      (own) => !own.some(({ line }) => lines.includes(line)),
    );
    return this.surroundings.missingDocuments([...lines, ...elsewhere.flat().map(({ line }) => line)], places);
  }

  private async recordsFor(network: Network): Promise<Records> {
    const lines = new Set(network.all('book').flatMap(({ content }) => linesOfBook(network, content)));
    const crossings = await this.register.onLines('crossings', [...lines]);
    const places = await this.register.withCodes(
      'places',
      network.all('place').map(({ key }) => key),
    );
    return {
      register: { crossings: groupBy(crossings, ({ line }) => line), places: groupBy(places, ({ code }) => code) },
    };
  }
}
