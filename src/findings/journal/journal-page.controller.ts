import { Get, Query } from '@nestjs/common';
import { Allow } from '../../access/allow';
import { InMenu } from '../../access/menu';
import { isSubject, shapeOf } from '../../dossier/document';
import { labelOf } from '../../dossier/documents/vocabulary';
import { KIND_NAMES } from '../../imports/kinds/kinds';
import { orShowAgain, Page, url } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { readRequest } from '../../platform/http/request-fields';
import { queryOf } from '../findings-page';
import { AREAS, type JournalAnswer, JournalQuery, JournalSearch } from './journal-search';

const SHOWN = 100;
const AREA_OPTIONS = [['', 'alle'], ...Object.entries(AREAS)].map(([value, label]) => ({ value, label }));
const OWNERS = { workplace: 'Arbeitsplatz', user: 'Benutzer', store: 'Datenbestand' };

/** What a stream is the record of, in words. */
function ownerOf(stream: string): { name: string; href?: string } {
  const [kind = '', ...rest] = stream.split(':');
  const [subject = '', ...parts] = rest;
  if (kind === 'import') return { name: `Import: ${labelOf(KIND_NAMES, subject)}` };
  if (kind !== 'document' || !isSubject(subject)) return { name: `${labelOf(OWNERS, kind)} ${rest.join(':')}`.trim() };
  const key = parts.join(':');
  return { name: `${shapeOf(subject).label} ${key}`, href: url`/documents/${subject}/${key}` };
}

function rowOf(entry: Readonly<JournalAnswer>) {
  const { change } = entry.data as { change?: unknown };
  const owner = ownerOf(entry.stream);
  return {
    ...entry,
    owner: owner.name,
    streamHref: `/journal${queryOf({ stream: entry.stream })}`,
    href: typeof change === 'string' ? url`/changes/${change}` : owner.href,
  };
}

@PageController('journal')
export class JournalPageController {
  constructor(private readonly search: JournalSearch) {}

  @Get()
  @Allow('auditor', 'admin')
  @InMenu({ label: 'Journal', href: '/journal', order: 70 })
  list(@Query() typed: object) {
    const page = (more: object = {}) =>
      new Page('findings/journal', { title: 'Journal', typed, areas: AREA_OPTIONS, ...more });
    return orShowAgain(
      async () => {
        const { cursor, limit, ...filter } = readRequest(JournalQuery, typed);
        const { items, next } = await this.search.find({ ...filter, cursor, limit: SHOWN });
        return page({
          entries: items.map(rowOf),
          only: filter.stream && ownerOf(filter.stream).name,
          newest: cursor && `/journal${queryOf(filter)}`,
          older: next && `/journal${queryOf({ ...filter, cursor: next })}`,
        });
      },
      () => page(),
    );
  }
}
