import type { Signal } from '../../dossier/documents/equipment';
import type { Fields, Instruction, SignalField } from '../../orders/content/instruction';
import { befehlFor, type Form, type Meaning } from '../../rulebook/forms/forms';
import { holds, type Procedure } from '../../rulebook/signal-help';
import type { Site } from './site';
import type { CrossingAhead } from './track-ahead';
import type { Walk } from './walk';

/** A kind that the book does not give stays empty, for the dispatcher to fill in. */
const signalField = ({ kind, name, place }: Signal): SignalField => ({
  kind: kind ?? '',
  name,
  ...(place !== undefined && { place }),
});

const stretch = ({ behind, ahead }: Site): Fields => (ahead === undefined ? {} : { from: behind, to: ahead });

/** How many block sections the train runs on sight: as the book has it, and as the plant has it. */
export function sectionsOnSight({ onSight }: Procedure, { accounts, blockSignals }: Site): number[] {
  return accounts.map(({ blockType, detection }) => {
    const isEnough = onSight.affectedSectionOnly?.some(
      (block) => block.blockType === blockType && (block.detection ?? detection) === detection,
    );
    return isEnough || blockSignals.length === 0 ? 1 : 2;
  });
}

/** The signal up to which the train runs on sight. Without one, the order covers all between the two places. */
export function endOnSight({ blockSignals, entrySignal, signal }: Site, sections: number): Signal | undefined {
  const isInKnownOrder = [signal.value.place ?? signal.value.km, ...blockSignals.map(({ km }) => km)].every(Boolean);
  return (isInKnownOrder ? blockSignals[sections - 1] : undefined) ?? entrySignal;
}

function onSightFields(procedure: Procedure, form: Form, site: Site, { known }: Walk): Fields {
  const end = endOnSight(site, Math.max(...sectionsOnSight(procedure, site)));
  const { reason } = procedure.onSight;
  return {
    onSight: true,
    ...stretch(site),
    ...(end && { fromSignal: signalField(site.signal.value), toSignal: signalField(end) }),
    // Each form numbers its reasons anew.
    ...(reason?.form === form.id && holds(reason, known) && { reasons: [reason.number] }),
  };
}

/** One Befehl for the crossings of a station and one for those of the line, each with as many as it has room for. */
function crossingFields(site: Site, crossings: readonly CrossingAhead[], room: number): Fields[] {
  const all: (Fields & { crossings: string[] })[] = [];
  for (const { km, place } of crossings) {
    const last = all.at(-1);
    if (last && last.place === place && last.crossings.length < room) last.crossings.push(km);
    else all.push({ ...(place === undefined ? stretch(site) : { place }), crossings: [km] });
  }
  return all;
}

/** The order that the answers call for, in the order of execution. Of book and plant, the stricter counts. */
export function proposalOf(procedure: Procedure, form: Form, site: Site, walked: Walk): Instruction[] {
  const as = (meaning: Meaning, fields: Fields): Instruction => {
    const befehl = befehlFor(form, meaning);
    if (!befehl) throw new Error(`The form ${form.id} has no Befehl that means ${meaning}.`);
    return { number: befehl.number, fields };
  };
  const unsecured = walked.answered.flatMap(({ given, crossing }) =>
    given?.orders === 'secure-crossings' && crossing ? [crossing] : [],
  );
  const room = befehlFor(form, 'secure-crossings')?.fields?.find(({ type }) => type === 'crossings')?.max ?? Infinity;
  return [
    as('pass-signal', { signal: signalField(site.signal.value) }),
    ...(walked.known.has('on-sight') ? [as('on-sight', onSightFields(procedure, form, site, walked))] : []),
    ...crossingFields(site, unsecured, room).map((fields) => as('secure-crossings', fields)),
  ];
}
