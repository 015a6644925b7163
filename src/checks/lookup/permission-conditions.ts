import type { Document } from '../../dossier/document';
import { isZentralblock } from '../../dossier/documents/vocabulary';
import { isOfKind, placesAlong } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { remembered } from '../../dossier/remembered';
import { Stretch } from '../../values/stretch';
import { quoting, type Side, stating } from '../quote';
import { type Entry, firstGiving, whole } from './entries';
import { builtType, type Section } from './sections';
import { blockSignalsIn } from './signals';
import { StretchIndex } from './stretch-index';

/** One thing that a procedure needs. `isMet` is undefined where the documents do not tell. */
export interface Condition {
  /** German, to follow "verlangt". */
  needs: string;
  isMet: boolean | undefined;
  evidence: Side[];
}

type Interlocking = NonNullable<Document<'book'>['content']['interlocking']>;

function interlockingGiving(network: Network, code: string, field: keyof Interlocking) {
  const entries = [network.get('book', code), network.get('plant', code)].map(
    (document): Entry<Interlocking> | undefined =>
      document?.content.interlocking && { document, path: ['interlocking'], value: document.content.interlocking },
  );
  return firstGiving(field, ...entries);
}

function condition<T>(needs: string, entry: Entry<T> | undefined, field: keyof T & string, test: (of: T) => boolean) {
  return { needs, isMet: entry && test(entry.value), evidence: entry ? [quoting(entry, field)] : [] };
}

/** Ril 408.0244 4 (4) */
export function forBlockSectionTest(network: Network, code: string, section: Section): Condition[] {
  const built = builtType(section);
  const detection = firstGiving('detection', section.inBook, section.inPlant);
  return [
    condition('ein Relaisstellwerk', interlockingGiving(network, code, 'kind'), 'kind', ({ kind }) => kind === 'relay'),
    condition('Zentralblock', built?.entry, 'blockType', () => !!built && isZentralblock(built.type)),
    condition('Achszähler', detection, 'detection', (own) => own.detection === 'axle-counters'),
  ];
}

function oneWorkplace(network: Network, { between }: Section): Condition {
  const controls = ({ content }: Document<'workplace'>, place: string) => content.controls?.includes(place) ?? false;
  const desks = between.flatMap((end) => network.naming('workplace', 'place', end).filter((it) => controls(it, end)));
  return {
    needs: 'denselben Fahrdienstleiter an beiden Enden',
    isMet: desks.length === 0 ? undefined : desks.some((desk) => between.every((end) => controls(desk, end))),
    evidence: desks.map((desk) => quoting(whole(desk), 'controls')),
  };
}

function singleBlockSection(network: Network, code: string, section: Section): Condition {
  const { certain, most } = blockSignalsIn(network, code, section);
  return {
    needs: 'einen einzigen Zugfolgeabschnitt',
    isMet: certain.length > 0 ? false : most === 0 ? true : undefined,
    evidence: certain.map((signal) => quoting(signal)),
  };
}

const sidingsAlong = remembered(
  (network, line: string) =>
    new StretchIndex(
      placesAlong(network, line)
        .filter(({ place }) => isOfKind(place, 'Anst', 'Awanst'))
        .map(({ place, km }) => ({ code: place.code, stretch: Stretch.between(km, km) })),
    ),
);

function noSiding(network: Network, { line, between, stretch }: Section): Condition {
  const sidings = (stretch ? sidingsAlong(network, line).touching(stretch) : []).filter(
    ({ code }) => !between.includes(code),
  );
  return {
    needs: 'einen Abschnitt ohne Anschlussstelle',
    isMet: stretch && sidings.length === 0,
    evidence: sidings.flatMap(({ code, stretch: at }) => {
      const place = network.get('place', code);
      return place
        ? [stating(place, ['kind'], `${place.content.kind ?? ''} ${network.placeName(code)}, ${String(at)}`)]
        : [];
    }),
  };
}

/** Ril 408.1244 51 (1). Undefined for other interlockings, whose conditions a dossier cannot express. */
export function forEvaluatingIndications(network: Network, code: string, section: Section): Condition[] | undefined {
  const model = interlockingGiving(network, code, 'model')?.value.model ?? '';
  if (!/spdr(s600|s60|l60)(?!\d)/i.test(model.replace(/[\s-]/g, ''))) return undefined;
  const built = builtType(section);
  return [
    condition('Fahrstraßentechnik', built?.entry, 'blockType', ({ blockType }) => blockType === 'fahrstrassentechnik'),
    oneWorkplace(network, section),
    singleBlockSection(network, code, section),
    noSiding(network, section),
  ];
}

export function forWrongLine(network: Network, line: string): Condition[] {
  const document = network.get('line', line);
  const entry = document && whole(document);
  return [condition('für das Gegengleis Gleiswechselbetrieb', entry, 'bidirectional', (own) => !!own.bidirectional)];
}
