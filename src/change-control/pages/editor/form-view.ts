import { describeValue } from '../../../dossier/describe';
import { readShape } from '../../../dossier/shapes/read-shape';
import type { Group, Leaf, List, Scalar, Shape, Table } from '../../../dossier/shapes/shape';
import type { FieldValues } from '../../../platform/views/helpers';
import { formatDay, parseDay } from '../../../values/day';
import { isRecord } from '../../../values/fault';
import { attempt } from '../../../values/phrase';
import { itemName } from '../reading/in-words';
import { optionsFor, type Surroundings } from './choices';
import { countName, noneName, type Typed } from './form-content';

/** Set by Bebu or by the change, and carried through the form unseen. */
const UNSEEN = ['content.validFrom', 'content.since', 'content.announces', 'content.centralNumber'];
/** Seldom filled, so they do not stand between a rule's module and its text. */
const LAST = ['about', 'assumes', 'validTo'];
const WIDE = /\.(title|note|notifiedBy|issuer|peculiarity|appliesTo|topic)$|^content\.name$/;
/** A longer one would wrap above a control of single width. */
const LONGEST_LABEL = 26;

interface Hidden {
  name: string;
  value: Scalar;
}

/** What the partial `editor/group` shows. */
export interface GroupView {
  hidden: Hidden[];
  controls: object[];
  lists: object[];
}

export interface EditorState extends Surroundings {
  errors: Record<string, string>;
  /** The item or list that was just worked on. */
  shown: string;
  /** Fields that may not change, such as `content.code`. */
  fixed: readonly string[];
}

export const idOf = (name: string): string => `field-${name.replace(/\W+/g, '-')}`;
const isWithin = (inner: string, outer: string): boolean =>
  inner === outer || (/^[.[]/.test(inner.slice(outer.length)) && inner.startsWith(outer));

export class FormView {
  constructor(private readonly state: EditorState) {}

  group(shape: Group, typed: unknown, name: string): GroupView {
    const view: GroupView = { hidden: [], controls: [], lists: [] };
    const fields = Object.entries(shape.fields).sort(([a], [b]) => Number(LAST.includes(a)) - Number(LAST.includes(b)));
    for (const [key, field] of fields) {
      this.add(view, key, field, isRecord(typed) ? typed[key] : undefined, `${name}.${key}`);
    }
    return view;
  }

  private add(view: GroupView, key: string, shape: Shape, typed: unknown, name: string): void {
    if (UNSEEN.includes(name)) {
      if (typed !== undefined) view.hidden.push({ name, value: typed as Scalar });
    } else if (shape.node === 'leaf' && key === 'toKm') {
      // Every shape has `fromKm` just before it, and a row must not end between the two.
      const from = view.controls.pop() as { single: FieldValues };
      view.controls.push({ several: { isPair: true, fields: [from.single, this.control(key, shape, typed, name)] } });
    } else if (shape.node === 'leaf') {
      view.controls.push({ single: this.control(key, shape, typed, name) });
    } else if (shape.node === 'table') {
      view.controls.push({ several: this.table(view, shape, isRecord(typed) ? typed : {}, name) });
    } else if (shape.node === 'group' && 'sha256' in shape.fields) {
      view.controls.push({ file: { id: idOf(name), name, kept: typed } });
    } else if (shape.node === 'group') {
      for (const [inner, field] of Object.entries(shape.fields)) {
        const labelled = { ...field, label: `${shape.label}: ${field.label}` };
        this.add(view, inner, labelled, isRecord(typed) ? typed[inner] : undefined, `${name}.${inner}`);
      }
    } else if (shape.item.node === 'leaf') {
      view.controls.push({ several: this.values(view, shape, shape.item, typed as unknown[] | undefined, name) });
    } else {
      view.lists.push(this.items(view, shape, shape.item, typed as Typed[] | undefined, name));
    }
  }

  private control(key: string, leaf: Leaf, typed: unknown, name: string): FieldValues {
    const value = (typed as Scalar | undefined)?.toString() ?? '';
    const day = leaf.input === 'day' ? attempt(parseDay, value) : undefined;
    const offered = optionsFor(key, leaf, this.state);
    const known = offered?.some((option) => option.value === value) ?? false;
    const options = offered && [
      { value: '', label: '–' },
      ...offered,
      ...(value && !known ? [{ value, label: this.words(leaf, value) }] : []),
    ];
    const named = leaf.refersTo && value ? this.words(leaf, value) : value;
    return {
      name,
      id: idOf(name),
      label: leaf.label,
      value: day ? formatDay(day) : value,
      error: this.state.errors[name],
      hint: named === value ? leaf.hint : named,
      options,
      suggest: leaf.refersTo,
      readonly: this.state.fixed.includes(name),
      ...(leaf.input === 'day' && { placeholder: 'TT.MM.JJJJ' }),
      ...(leaf.input === 'prose' && { size: 'wide', rows: Math.min(16, 3 + value.split(/\n|.{120}/).length) }),
      ...((WIDE.test(name) || leaf.label.length > LONGEST_LABEL) && { size: 'double' }),
    };
  }

  private words(leaf: Leaf, value: string): string {
    const read = attempt(leaf.parse, value);
    return read === undefined ? value : describeValue(leaf, read, this.state.network);
  }

  /** A list of single values always has one empty control more. */
  private values(view: GroupView, shape: List, leaf: Leaf, typed: unknown[] | undefined, name: string): object {
    const count = shape.length?.exactly ?? (typed?.length ?? 0) + 1;
    view.hidden.push({ name: countName(name), value: count });
    if (typed?.length === 0) view.hidden.push({ name: noneName(name), value: 'none' });
    const fields = Array.from({ length: count }, (_, index) => ({
      ...this.control('', leaf, typed?.[index], `${name}[${index}]`),
      label: shape.length ? (index === 0 ? shape.label : 'und') : `${leaf.label} ${index + 1}`,
      ...(index === 0 && this.state.errors[name] && { error: this.state.errors[name] }),
      autofocus: this.state.shown === name && index === count - 1,
    }));
    return { name, label: shape.label, hint: shape.hint, isPair: shape.length !== undefined, fields };
  }

  private table(view: GroupView, shape: Table, typed: Typed, name: string): object {
    const rows = [...Object.entries(typed), ['', ''] as const];
    view.hidden.push({ name: countName(name), value: rows.length });
    const fields = rows.flatMap(([key, value], index) => {
      const error = index < rows.length - 1 ? this.state.errors[`${name}.${key}`] : undefined;
      const isKeyWrong = attempt(shape.key.parse, key) === undefined;
      return [
        { ...this.control('', shape.key, key, `${name}[${index}].key`), error: isKeyWrong ? error : undefined },
        { ...this.control('', shape.value, value, `${name}[${index}].value`), error: isKeyWrong ? undefined : error },
      ];
    });
    return { name, label: shape.label, isTable: true, fields };
  }

  private items(view: GroupView, shape: List, item: Group, typed: Typed[] | undefined, name: string): object {
    view.hidden.push({ name: countName(name), value: typed?.length ?? 0 });
    const items = (typed ?? []).map((one, index) => {
      const itemPath = `${name}[${index}]`;
      const { value } = readShape(item, one);
      const title = value ? itemName(item, value, this.state.network) : `${item.label} (unvollständig)`;
      const isShown = this.state.shown === itemPath;
      return { name: itemPath, title, isShown, isOpen: this.isOpen(itemPath), ...this.group(item, one, itemPath) };
    });
    const none = { name: noneName(name), isChecked: typed?.length === 0 };
    const isShown = this.state.shown === name;
    return { name, label: shape.label, itemLabel: item.label, items, none, isShown, isOpen: this.isOpen(name) };
  }

  private isOpen(name: string): boolean {
    return [this.state.shown, ...Object.keys(this.state.errors)].some((inner) => isWithin(inner, name));
  }
}
