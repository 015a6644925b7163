import type { Finding } from '../checks/finding';
import type { Book } from '../dossier/document';
import { LA_KINDS } from '../dossier/documents/vocabulary';
import { stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { isInForce } from '../values/day';
import { Km } from '../values/km';
import { attempt } from '../values/phrase';
import { opposite, Stretch } from '../values/stretch';

/** Something that holds for a stretch, drawn as a bar under the track. */
export interface Mark {
  kind: 'error' | 'warning' | 'order' | 'la' | 'radio-gap';
  stretch: Stretch;
  /** Two or three words. */
  label: string;
  /** The whole of it, shown under the pointer. */
  title: string;
  href?: string;
}

/** The La in force. The two directions of one restriction make one bar. */
export function laMarks(network: Network, line: string): Mark[] {
  const marks = new Map<string, Mark>();
  for (const { content: entry } of network.naming('la', 'line', line)) {
    const stretch = stretchOf(network, entry);
    if (!stretch) continue;
    const what = { speed: `${String(entry.speed)} km/h`, 'radio-gap': 'Funklücke', other: 'Hinweis' }[entry.kind];
    const title = `La ${entry.number}, Richtung ${entry.direction}: ${LA_KINDS[entry.kind]}, ${String(stretch)}. ${entry.note ?? ''}`;
    const restriction = `${what} ${String(stretch)}`;
    const other = marks.get(`${opposite(entry.direction)} ${restriction}`);
    const kind = entry.kind === 'radio-gap' ? 'radio-gap' : 'la';
    if (other) Object.assign(other, { label: `La ${what}`, title: `${other.title}\n${title}` });
    else
      marks.set(`${entry.direction} ${restriction}`, {
        kind,
        stretch,
        label: `La ${what} ${entry.direction === 'a' ? '›' : '‹'}`,
        title,
      });
  }
  return [...marks.values()];
}

/** The radio operator's gaps on that day. */
export function registerMarks(network: Network, line: string): Mark[] {
  return (network.content('radio-coverage', line)?.gaps ?? [])
    .filter((gap) => isInForce(gap, network.day))
    .map(({ fromKm, toKm, note = '' }) => {
      const stretch = Stretch.between(fromKm, toKm);
      const title = `Funkversorgungslücke laut Funkbetreiber, ${String(stretch)}. ${note}`;
      return { kind: 'radio-gap', stretch, label: 'Funklücke laut Betreiber', title };
    });
}

export function bookRadioMarks(network: Network, book: Book, line: string): Mark[] {
  return (book.radioGaps ?? []).flatMap((gap) => {
    const stretch = gap.line === line && stretchOf(network, gap);
    const title = `Funkversorgungslücke laut Buch, ${String(stretch)}`;
    return stretch ? [{ kind: 'radio-gap', stretch, label: 'Funklücke laut Buch', title }] : [];
  });
}

function stretchOfToken(network: Network, token: string, line: string): Stretch | undefined {
  const [kind, value = ''] = token.split(':');
  const [one = '', other = ''] = value.split('-');
  if (kind === 'section') return stretchOf(network, { line, between: [one, other] });
  if (kind === 'la') return stretchOf(network, network.content('la', `${line}/${value}`) ?? {});
  const km = kind === 'place' ? network.kmOf(value, line) : kind === 'crossing' && attempt(Km.parse, value);
  return km ? Stretch.between(km, km) : undefined;
}

const WIDEST_FIRST = ['section:', 'place:', 'crossing:', 'la:'];

/** One bar for each stretch that has findings. Findings about no particular stretch are left out. */
export function findingMarks(network: Network, findings: readonly Finding[], line: string, href?: string): Mark[] {
  const groups = new Map<string, { stretch: Stretch; findings: Finding[] }>();
  for (const finding of findings) {
    const { about } = finding;
    if (about.some((token) => token.startsWith('line:')) && !about.includes(`line:${line}`)) continue;
    const [stretch] = WIDEST_FIRST.flatMap((kind) => about.filter((token) => token.startsWith(kind))).flatMap(
      (token) => stretchOfToken(network, token, line) ?? [],
    );
    if (!stretch) continue;
    groups.set(String(stretch), { stretch, findings: [...(groups.get(String(stretch))?.findings ?? []), finding] });
  }
  return [...groups.values()].map(({ stretch, findings: here }) => ({
    kind: here.some(({ severity }) => severity === 'error') ? 'error' : 'warning',
    stretch,
    label: here.length === 1 ? '1 Befund' : `${here.length} Befunde`,
    title: here.map(({ message }) => message).join('\n'),
    href,
  }));
}
