import { period } from '../dossier/documents/common-fields';
import { BLOCK_TYPES } from '../dossier/documents/vocabulary';
import { choice, flag, text } from '../dossier/shapes/leaves';
import { group, list, optional, type ValueOf } from '../dossier/shapes/shape';
import { type Day, isInForce } from '../values/day';
import { readRulebook } from './rulebook-files';

/** What a topic can be required for. */
export const OCCASIONS = {
  book: 'each book',
  section: 'each section',
  'section-with-extra-detection': 'each section with more `detectionSections` than block sections in one direction',
  'short-overlap': 'each place with a short overlap',
  'passenger-crossing': 'each place with a passenger crossing',
  'passenger-crossing-on-single-track': 'each place on single track with a passenger crossing',
  'timed-crossing': 'each signal-controlled crossing with a closure limit',
};

const topicKey = group('Modul', { key: text('Modul', 80), isSeries: optional(flag('Reihe')), ...period });

const requirement = group('Pflicht', {
  each: choice('Für', OCCASIONS),
  blockTypes: list('Blockbauformen', choice('Blockbauform', BLOCK_TYPES)),
  because: text('Grund'),
  ...period,
});

const topicShape = group('Thema', {
  topic: text('Thema', 80),
  title: text('Titel'),
  keys: list('Module', topicKey),
  routeBookKeys: list('Module in den Angaben für das Streckenbuch', topicKey),
  required: list('Pflichten', requirement),
});

export type Topic = ValueOf<typeof topicShape>;
export type Requirement = ValueOf<typeof requirement>;

let table: Map<string, Topic> | undefined;

/** By name. An operator's topic replaces the shipped one of that name. */
export const topics = (): ReadonlyMap<string, Topic> =>
  (table ??= new Map(
    readRulebook('topics', group('Themen', { topics: list('Themen', topicShape) }))
      .flatMap((file) => file.topics ?? [])
      .map((topic) => [topic.topic.toLowerCase(), topic]),
  ));

export const topicNamed = (name: string | undefined): Topic | undefined => topics().get(name?.toLowerCase() ?? '');

/** The keys under which a topic is filed on a day. Undefined where any key will do. */
export const keysOf = (topic: Topic, day: Day, isInRouteBook = false) =>
  ((isInRouteBook ? topic.routeBookKeys : undefined) ?? topic.keys)?.filter((key) => isInForce(key, day));
