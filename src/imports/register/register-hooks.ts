import { Injectable } from '@nestjs/common';
import { Inspector } from '../../change-control/inspector';
import { Suggestions } from '../../change-control/suggestions';
import type { Records } from '../../checks/finding';
import { linesOfBook } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { Register } from './register';

function by<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** Lets forms complete from the register, and the checks compare with it. */
@Injectable()
export class RegisterHooks {
  constructor(
    private readonly register: Register,
    suggestions: Suggestions,
    inspector: Inspector,
  ) {
    suggestions.addSource('place', (typed) => register.suggestPlaces(typed));
    suggestions.addSource('line', (typed) => register.suggestLines(typed));
    inspector.addRecords((network) => this.recordsFor(network), { forDrafts: true });
  }

  private async recordsFor(network: Network): Promise<Records> {
    const lines = new Set(network.all('book').flatMap(({ content }) => linesOfBook(network, content)));
    const crossings = await this.register.onLines('crossings', [...lines]);
    const places = await this.register.withCodes(
      'places',
      network.all('place').map(({ key }) => key),
    );
    return { register: { crossings: by(crossings, ({ line }) => line), places: by(places, ({ code }) => code) } };
  }
}
