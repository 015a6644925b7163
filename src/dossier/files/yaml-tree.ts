import {
  COLLECTION_STYLE,
  type Event,
  EVENT_ID,
  getScalarValue,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  YAMLException,
} from 'js-yaml';
import { isRecord, type Path, valueAt } from '../../values/fault';
import { TextError } from './file-fault';

const MAX_DEPTH = 32;
/** What aliases may add to a file, counting one for each value and for each 50 characters of text. */
const MAX_ALIASED = 500_000;

const isPlain = (event: Event | undefined): event is ScalarEvent =>
  event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;

/**
 * A YAML or JSON text as plain values that know their lines. Every scalar stays the string that was written, so
 * `33.500` and `408.0490` keep their zeros; the shapes decide what is a number.
 */
export class YamlTree {
  /** One for each YAML document in the text. */
  readonly roots: unknown[] = [];
  /** Faults that leave the rest readable. */
  readonly faults: TextError[] = [];

  private events: Event[];
  private next = 0;
  private size = 0;
  private aliased = 0;
  private lastOffset = 0;
  private readonly anchors = new Map<string, { value: unknown; size: number }>();
  private readonly offsets = new Map<unknown, Record<string | number, number>>();
  private lineStarts?: number[];

  constructor(private readonly source: string) {
    this.events = parse(source);
    while (this.next < this.events.length) {
      this.next++;
      while (!this.atEnd()) this.roots.push(this.node());
    }
    this.events = [];
  }

  /** The line of what stands at `path`, or of the nearest thing around it that exists. */
  lineOf(root: unknown, path: Path): number {
    for (let depth = path.length; depth > 0; depth--) {
      const offset = valueAt(this.offsets.get(valueAt(root, path.slice(0, depth - 1))), path.slice(depth - 1, depth));
      if (typeof offset === 'number') return this.lineAt(offset);
    }
    return 1;
  }

  private lineAt(offset: number): number {
    this.lineStarts ??= Array.from(this.source.matchAll(/\n/g), ({ index }) => index + 1);
    let [low, high] = [0, this.lineStarts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  }

  private atEnd(): boolean {
    if (this.events[this.next]?.type !== EVENT_ID.POP) return false;
    this.next++;
    return true;
  }

  private upcomingOffset(): number {
    const event = this.events[this.next];
    let offset = -1;
    if (event?.type === EVENT_ID.SCALAR) offset = event.valueStart;
    else if (event?.type === EVENT_ID.ALIAS) offset = event.anchorStart;
    else if (event && 'start' in event) offset = event.start;
    return (this.lastOffset = Math.max(this.lastOffset, offset));
  }

  private node(within?: 'flow mapping' | 'flow sequence'): unknown {
    const event = this.events[this.next++];
    if (!event || !('anchorStart' in event)) return null;
    const anchor = event.anchorStart < 0 ? undefined : this.source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor ?? '', event.anchorStart);
    const sizeBefore = this.size++;
    let value: unknown;
    if (event.type === EVENT_ID.SCALAR) value = this.scalar(event, within);
    else if (event.type === EVENT_ID.SEQUENCE) value = this.sequence(event.style === COLLECTION_STYLE.FLOW);
    else value = this.mapping(event.style === COLLECTION_STYLE.FLOW);
    if (anchor !== undefined) this.anchors.set(anchor, { value, size: this.size - sizeBefore });
    return value;
  }

  private alias(name: string, offset: number): unknown {
    const target = this.anchors.get(name);
    if (!target) {
      const phrase = { en: `The alias *${name} has no anchor before it.`, de: `Zu *${name} fehlt der Anker.` };
      throw new TextError(phrase, this.lineAt(offset));
    }
    this.size += target.size;
    this.aliased += target.size;
    if (this.aliased <= MAX_ALIASED) return target.value;
    const phrase = {
      en: `The file's aliases expand to more than ${MAX_ALIASED} values, which is the limit.`,
      de: `Die Aliasse der Datei ergeben mehr als ${MAX_ALIASED} Werte.`,
    };
    throw new TextError(phrase, this.lineAt(offset));
  }

  private scalar(event: ScalarEvent, within: string | undefined): string | null {
    let text = getScalarValue(this.source, event);
    this.size += text.length / 50;
    if (event.style !== SCALAR_STYLE.PLAIN) return text;
    // Inside braces YAML cuts `km: 33,5` at the comma, and likewise `[crossing:33,5]`. `[313,314]` is a true list.
    const isMapping = within === 'flow mapping';
    let end = event.valueEnd;
    while ((isMapping || (within && text.includes(':'))) && /^\d,\d$/.test(this.source.slice(end - 1, end + 2))) {
      const [rest, itsValue] = [this.events[this.next], this.events[this.next + 1]];
      if (!isPlain(rest) || (isMapping && !(isPlain(itsValue) && itsValue.valueStart < 0))) break;
      text += `,${getScalarValue(this.source, rest)}`;
      end = rest.valueEnd;
      this.next += isMapping ? 2 : 1;
    }
    return /^(~|null|Null|NULL|)$/.test(text) ? null : text;
  }

  private sequence(isFlow: boolean): unknown[] {
    const items: unknown[] = [];
    const offsets: number[] = [];
    while (!this.atEnd()) {
      offsets.push(this.upcomingOffset());
      items.push(this.node(isFlow ? 'flow sequence' : undefined));
    }
    this.offsets.set(items, offsets as Record<number, number>);
    return items;
  }

  private mapping(isFlow: boolean): Record<string, unknown> {
    let values: Record<string, unknown> = {};
    const offsets: Record<string, number> = {};
    while (!this.atEnd()) {
      const offset = this.upcomingOffset();
      const key = this.node();
      const value = this.node(isFlow ? 'flow mapping' : undefined);
      if (key === '<<' && [value].flat().every(isRecord)) {
        values = ([value].flat() as object[]).reduce<typeof values>((own, merged) => ({ ...merged, ...own }), values);
      } else if (typeof key !== 'string' || key === '__proto__') {
        this.faults.push(
          new TextError({ en: 'This is not a usable key.', de: 'Kein Schlüssel.' }, this.lineAt(offset)),
        );
      } else if (Object.hasOwn(offsets, key)) {
        const first = this.lineAt(offsets[key] ?? 0);
        const phrase = {
          en: `The key ${JSON.stringify(key)} is given twice, first on line ${first}.`,
          de: `„${key}“ steht doppelt, zuerst in Zeile ${first}.`,
        };
        this.faults.push(new TextError(phrase, this.lineAt(offset)));
      } else {
        values[key] = value;
        offsets[key] = offset;
      }
    }
    this.offsets.set(values, offsets);
    return values;
  }
}

/** What comes along unseen when text is pasted from a web page or a word processor, and the parser cannot name. */
const PASTED = [
  {
    pattern: /^```/m,
    en: 'This line is a Markdown fence. Remove it, and the one that closes it.',
    de: 'Diese Zeile gehört zu Markdown. Bitte sie und ihr Gegenstück entfernen.',
  },
  {
    pattern: /^[ -]{0,200}(?:\w+:)?\u00a0/m,
    en: 'This line has a non-breaking space where YAML needs a plain one.',
    de: 'Diese Zeile hat ein geschütztes Leerzeichen, wo YAML ein gewöhnliches braucht.',
  },
];

function pastingFault(source: string): TextError | undefined {
  for (const { pattern, ...phrase } of PASTED) {
    const offset = source.search(pattern);
    if (offset >= 0) return new TextError(phrase, source.slice(0, offset).split('\n').length);
  }
  return undefined;
}

function parse(source: string): Event[] {
  try {
    return parseEvents(source, { maxDepth: MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const phrase = { en: `Not valid YAML or JSON: ${error.reason}.`, de: `Kein gültiges YAML: ${error.reason}.` };
    throw pastingFault(source) ?? new TextError(phrase, error.mark && error.mark.line + 1);
  }
}
