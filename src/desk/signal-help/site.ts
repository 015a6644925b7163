import { forBlockSectionTest, forEvaluatingIndications } from '../../checks/lookup/permission-conditions';
import { type Section, sectionKey } from '../../checks/lookup/sections';
import type { Workplace } from '../../dossier/document';
import type { BlockSection } from '../../dossier/documents/equipment';
import { BLOCK_TYPES, type BlockType, isZentralblock } from '../../dossier/documents/vocabulary';
import { stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import type { Fact } from '../../rulebook/signal-help';
import type { MainSignal } from './desk-signals';
import { type TrackAhead, trackAhead } from './track-ahead';

type Shortcut = 'block-section-test' | 'evaluate-indications';

/** All that applies at one signal. */
export interface Site extends TrackAhead {
  book: string;
  signal: MainSignal;
  worksBothEnds: boolean;
  /** The section as the book has it and as the plant has it, each completed by the other. */
  accounts: Partial<BlockSection>[];
  facts: Set<Fact>;
}

/** Bebu's own caution: only where the book lists it, and no document speaks against it. */
function isOffered(network: Network, book: string, section: Section, kind: Shortcut): boolean {
  const isListed = network.content('book', book)?.permissions?.some((permission) => {
    const { line, between, fromKm } = permission;
    if (permission.kind !== kind || line !== section.line) return false;
    if (between && fromKm === undefined && sectionKey({ line, between }) === section.key) return true;
    return section.stretch !== undefined && (stretchOf(network, permission)?.covers(section.stretch) ?? false);
  });
  const conditionsFor = kind === 'block-section-test' ? forBlockSectionTest : forEvaluatingIndications;
  return (isListed ?? false) && !conditionsFor(network, book, section)?.some(({ isMet }) => isMet === false);
}

/** Ril 408.0455 3 d). A track worked both ways with no Erlaubnis has no Erlaubnismelder either. */
function permissionFacts({ permissionChange, directionLock }: Partial<BlockSection>, isBothWays: boolean): Fact[] {
  const change = permissionChange ?? (directionLock === false ? 'none' : undefined);
  if (change === undefined) return isBothWays ? ['permission-unknown'] : [];
  if (change === 'none') return isBothWays ? ['neighbour-lock'] : [];
  return change === 'manual' ? ['permission-changes'] : ['permission-changes', 'neighbour-lock'];
}

/** Where book and plant differ, what follows from either holds, so no question is lost. */
function factsOf(
  network: Network,
  book: string,
  line: string | undefined,
  track: TrackAhead,
  accounts: Site['accounts'],
) {
  const { section, isOpenLine } = track;
  if (!isOpenLine) return [];
  const { tracks = 1, bidirectional = false } = network.content('line', section?.line ?? line) ?? {};
  const isBothWays = tracks === 1 || bidirectional;
  const types = accounts.flatMap(({ blockType }) => blockType ?? []);
  const offers = (kind: Shortcut) => section !== undefined && isOffered(network, book, section, kind);
  const applying: Partial<Record<Fact, boolean>> = {
    'open-line': true,
    'both-ways': isBothWays,
    'block-unknown': types.length === 0,
    'timed-clearance': accounts.some(({ timedClearanceCheck }) => timedClearanceCheck),
    'block-section-test': offers('block-section-test') && types.every(isZentralblock),
    'evaluate-indications': offers('evaluate-indications'),
  };
  return [
    ...(Object.keys(applying) as Fact[]).filter((fact) => applying[fact]),
    ...(types.length > 0 ? types : (Object.keys(BLOCK_TYPES) as BlockType[])),
    ...accounts.flatMap((account) => permissionFacts(account, isBothWays)),
  ];
}

export function siteOf(network: Network, { controls = [] }: Workplace, signal: MainSignal): Site {
  const book = signal.document.key;
  const track = trackAhead(network, book, signal);
  const [inBook, inPlant] = [track.section?.inBook?.value, track.section?.inPlant?.value];
  const accounts = [
    { ...inPlant, ...inBook },
    { ...inBook, ...inPlant },
  ];
  return {
    ...track,
    book,
    signal,
    worksBothEnds: track.section?.between.every((end) => controls.includes(end)) ?? false,
    accounts,
    facts: new Set(factsOf(network, book, signal.line, track, accounts)),
  };
}
