import { befehlOfInstruction, type Fields, type Instruction, type Traits, traitsOf } from '../content/instruction';
import { contextOf } from '../content/read-fields';
import type { Form } from '../../rulebook/forms/forms';
import { type Claim, claimsOf, courseOf } from './claims';
import { booksOfDesk, type Desk } from './desk';
import { radioGapsAt } from './radio-gaps';
import { restrictionNotes, type Site, siteOf } from './restrictions';
import { claimKey, type Leg, legsAlong, waysBetween } from './sections';
import { lookUpSignal } from './signals';
import { type Conflict, type Note, type Remark, unchecked, type Verdict, warning } from './verdict';

export interface Holding {
  verdict: Verdict;
  conflicts: Conflict[];
  /** On single track only. */
  claims: Claim[];
  /** Where the order leaves the train's way open, the stations that it may be bound for. */
  destinations: string[];
}

const PLACE_FIELDS = ['from', 'to', 'place', 'junction', 'secondJunction'];

function placeNotes({ network }: Desk, fields: Fields): Note[] {
  return PLACE_FIELDS.flatMap((field) => {
    const code = fields[field];
    if (typeof code !== 'string' || network.content('place', code)) return [];
    return warning('unknown-place', field, {
      en: `Bebu knows no place "${code}", and prints it as typed.`,
      de: `Die Betriebsstelle „${code}“ kennt Bebu nicht. Sie steht im Befehl wie eingegeben.`,
    });
  });
}

function signalNotes(desk: Desk, fields: Fields, { proceeds }: Traits): Note[] {
  return (['signal', 'fromSignal', 'toSignal'] as const).flatMap((field): Note[] => {
    const named = fields[field];
    if (!named) return [];
    // In Befehl 26 and its like, `place` says where the signal stands.
    const signal = { place: field === 'signal' ? fields.place : undefined, ...named };
    const { found, objection, controlledElsewhere } = lookUpSignal(desk, signal);
    // A movement may well end at a neighbour's signal.
    const phrase = (proceeds && field === 'signal' ? controlledElsewhere : undefined) ?? objection;
    if (phrase && proceeds) return [{ weight: 'conflict', code: 'book-conflict', field, phrase }];
    if (phrase) return [warning('no-such-signal', field, phrase)];
    if (found.length > 0) return [];
    const written = [named.kind, named.name].filter(Boolean).join(' ');
    const de = `${written}: Kein Buch führt diese Signale.`;
    return [unchecked(field, { en: `${written}: no book lists such signals there.`, de })];
  });
}

/** On an order that lets a train proceed, `from` and `to` are not idle: they tell the guard its way. */
function unprintedNotes(form: Form, instruction: Instruction, { proceeds }: Traits): Note[] {
  const { number, fields } = instruction;
  return contextOf(befehlOfInstruction(form, instruction))
    .filter(({ name }) => fields[name] !== undefined && !(proceeds && (name === 'from' || name === 'to')))
    .map(({ name, label }) =>
      warning('not-on-form', name, {
        en: `Befehl ${number} has no box for ${name}. It is kept with the order, but the driver does not get it.`,
        de: `Befehl ${number} hat kein Feld für „${label}“. Die Angabe wird gespeichert, aber dem Tf nicht übermittelt.`,
      }),
    );
}

const FREE_TEXT = unchecked('text', { en: 'Free text is not checked.', de: 'Freitext prüft Bebu nicht.' });

const NO_COURSE = unchecked(undefined, {
  en: 'The documents do not tell which section the train enters, so opposing orders were not looked for.',
  de: 'In welchen Abschnitt der Zug fährt, geht aus den Unterlagen nicht hervor. Gegenzüge sind nicht geprüft.',
});

const NO_BOOK: Remark = {
  code: 'no-book',
  phrase: { en: 'The workplace has no book.', de: 'Dieser Arbeitsplatz hat kein Betriebsstellenbuch.' },
};

function sitesOf({ network, workplace }: Desk, instructions: readonly Instruction[], legs: readonly Leg[]): Site[] {
  const sites = [
    ...instructions.flatMap(({ fields }) => siteOf(network, { place: fields.signal?.place, ...fields }) ?? []),
    ...legs.flatMap(({ line, from, to }) => waysBetween(network, from, to).filter((way) => way.line === line)),
  ];
  return sites.length > 0 ? sites : [siteOf(network, { place: workplace.place }) ?? []].flat();
}

/** All that the documents alone can say of an order. `towards` is a place that the train is bound for. */
export function holdAgainstBook(
  desk: Desk,
  form: Form,
  instructions: readonly Instruction[],
  towards?: string,
): Holding {
  const { network, workplace } = desk;
  const said = instructions.flatMap(({ fields: { from, to } }) =>
    from === undefined || to === undefined
      ? []
      : waysBetween(network, from, to).flatMap((way) => legsAlong(network, way)),
  );
  const tracksOf = ({ line }: Leg) => network.content('line', line)?.tracks;
  const legs = new Map<string, Claim>();
  const destinations = new Set<string>();
  const notes = instructions.flatMap((instruction, index) => {
    const { fields } = instruction;
    const traits = traitsOf(form, instruction);
    const own = [
      ...placeNotes(desk, fields),
      ...signalNotes(desk, fields, traits),
      ...unprintedNotes(form, instruction, traits),
    ];
    if (fields.text !== undefined) own.push(FREE_TEXT);
    if (traits.proceeds) {
      const course = courseOf(desk, traits.meanings, fields);
      const claims = course ? claimsOf(network, course, said, towards) : [];
      for (const claim of claims) if (legs.get(claimKey(claim))?.isAssumed ?? true) legs.set(claimKey(claim), claim);
      const open = course?.possible.filter((leg) => (tracksOf(leg) ?? 1) === 1) ?? [];
      const isSettled = course && claimsOf(network, course, said).some(({ isAssumed }) => !isAssumed);
      if (open.length > 0 && !isSettled) for (const { to } of course?.possible ?? []) destinations.add(to);
      const isBlind = !course || (open.length > 0 && claims.length === 0);
      if (isBlind || claims.some((leg) => tracksOf(leg) === undefined)) own.push(NO_COURSE);
    } else if (!traits.meanings.includes('stop-on-wrong-line')) {
      // That one stops a train short of its place, so its km need not lie in it.
      own.push(...restrictionNotes(desk, fields));
    }
    return own.map(({ field, ...note }) => ({
      ...note,
      field: `instructions[${index}]${field === undefined ? '' : `.fields.${field}`}`,
    }));
  });

  const weighing = (wanted: Note['weight']): Remark[] =>
    notes.flatMap(({ weight, ...remark }) => (weight === wanted ? remark : []));
  const book = network.get('book', booksOfDesk(desk)[0]?.code);
  return {
    verdict: {
      book: book ? { code: book.key, edition: book.edition ?? null } : null,
      warnings: weighing('warning'),
      unchecked: [...(book && book.key === workplace.book ? [] : [NO_BOOK]), ...weighing('unchecked')],
      radioGaps: radioGapsAt(desk, sitesOf(desk, instructions, [...legs.values()])),
    },
    conflicts: weighing('conflict').map((remark) => ({ ...remark, code: 'book-conflict', key: remark.phrase.en })),
    claims: [...legs.values()].filter((leg) => tracksOf(leg) === 1),
    destinations: [...destinations],
  };
}
