import type { Network } from '../../dossier/network';
import type { SignalField } from '../../orders/content/instruction';
import { signalsOfDesk } from '../../orders/guards/signals';
import { parsePlaceCode, signalIdentity } from '../../values/codes';
import { attempt } from '../../values/phrase';
import { foldText } from '../../values/text';
import type { Seat } from '../seats';

// The page shows places by name, and a signal in one box: "Asig N 1, Bad Aibling".

/** A place's code, from its name or its code. What fits no one place stays as typed. */
export function readPlace(network: Network, typed: string): string {
  const wanted = foldText(typed.trim());
  const named = network.all('place').filter(({ content: { name = '', kind = '' } }) => {
    return name !== '' && [name, `${kind} ${name}`].map(foldText).includes(wanted);
  });
  return named.length === 1 && named[0] ? named[0].key : typed;
}

/** The name, where that leads back to the same place. */
export function showPlace(network: Network, typed: string): string {
  const code = attempt(parsePlaceCode, typed);
  const name = network.content('place', code)?.name;
  return name !== undefined && readPlace(network, name) === code ? name : typed;
}

export function showSignal(network: Network, { kind, name, place }: Partial<SignalField>): string {
  const signal = [kind, name].filter(Boolean).join(' ');
  return place ? `${signal}, ${showPlace(network, place)}` : signal;
}

/** The book adds the kind and the station where only one of the desk's signals fits. */
export function readSignal(seat: Seat, kinds: readonly string[], typed: string): Partial<SignalField> {
  const [written = '', ...rest] = typed.trim().split(',');
  const at = rest.join(',').trim();
  const place = at === '' ? undefined : readPlace(seat.network, at);
  const kind = kinds.find((one) => `${written.trim()} `.toLowerCase().startsWith(`${one.toLowerCase()} `));
  const name = written.slice(kind?.length).trim();
  const [only, ...others] = signalsOfDesk(seat).filter(
    (signal) =>
      signalIdentity(signal.name) === signalIdentity(name) &&
      (kind ?? signal.kind) === signal.kind &&
      (place?.toUpperCase() ?? signal.place) === signal.place,
  );
  return only?.kind && others.length === 0
    ? { kind: only.kind, name: only.name, place: only.place }
    : { kind, name, place };
}
