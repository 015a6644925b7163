// Stored value → German label.

export const BLOCK_TYPES = {
  selbstblock: 'Selbstblock',
  zentralblock: 'Zentralblock',
  'zb65-ohne-streckengruppe': 'Zb 65 ohne Streckengruppe',
  'automatischer-streckenblock': 'Automatischer Streckenblock',
  fahrstrassentechnik: 'Fahrstraßentechnik',
  relaisblock: 'Relaisblock',
  felderblock: 'Felderblock',
  traegerfrequenzblock: 'Trägerfrequenzblock',
  'lzb-block': 'LZB-Block',
  none: 'ohne Streckenblock',
};
export type BlockType = keyof typeof BLOCK_TYPES;

export const isZentralblock = (type: BlockType): boolean =>
  type === 'zentralblock' || type === 'zb65-ohne-streckengruppe';

export const isAutomaticBlock = (type: BlockType): boolean =>
  isZentralblock(type) || type === 'selbstblock' || type === 'automatischer-streckenblock';

export const INTERLOCKING_KINDS = {
  mechanical: 'Mechanisches Stellwerk',
  electromechanical: 'Elektromechanisches Stellwerk',
  relay: 'Relaisstellwerk',
  electronic: 'Elektronisches Stellwerk',
};

export const DIRECTIONS = { a: 'a (steigende km)', b: 'b (fallende km)' };

const labelledAsWritten = <K extends string>(...values: K[]) =>
  Object.fromEntries(values.map((value) => [value, value])) as Record<K, K>;

/** The abbreviations of Ril 408.2411A01, and Zbk and Vsig, which books use besides. */
export const SIGNAL_KINDS = labelledAsWritten(
  ...(['Esig', 'Zsig', 'Asig', 'Bksig', 'Sbk', 'Zbk', 'Dksig', 'Sperrsig', 'Vsig'] as const),
  ...(['Ts 2', 'Ts 3', 'Sh 2', 'Ne 1', 'Ne 14', 'LZB-Bk', 'ETCS-Bk'] as const),
);
export type SignalKind = keyof typeof SIGNAL_KINDS;

export const SUBSTITUTE_SIGNALS = labelledAsWritten('Zs 1', 'Zs 7', 'Zs 8', 'Zs 12');

export const PLACE_KINDS = labelledAsWritten('Bf', 'Bft', 'Hp', 'Abzw', 'Üst', 'Bk', 'Anst', 'Awanst', 'Dkst');

export const DETECTION = { 'axle-counters': 'Achszähler', 'track-circuits': 'Gleisstromkreise', none: 'keine' };

/** How the Erlaubnis moves between the ends of a section: the cases of Ril 408.0455 3 d). */
export const PERMISSION_CHANGES = {
  none: 'kein Erlaubniswechsel',
  manual: 'von Hand',
  automatic: 'kann selbsttätig wechseln',
  fetchable: 'Nachbar kann sie zurückholen',
  'no-indicator': 'ohne Erlaubnismelder',
};

export const CROSSING_PROTECTION = {
  barriers: 'Schranken',
  lights: 'Lichtzeichen oder Blinklicht',
  none: 'nicht technisch gesichert',
};

export const CROSSING_CONTROL = { signal: 'signalgesteuert', train: 'zuggesteuert', keeper: 'wärterbedient' };

export const GUARDS = {
  'train-crew': 'Zugpersonal',
  driver: 'Triebfahrzeugführer',
  conductor: 'Zugbegleiter',
  dispatcher: 'Fahrdienstleiter',
  'local-staff': 'örtlicher Mitarbeiter',
  none: 'niemand',
};

export const PERMISSION_KINDS = {
  'block-section-test': 'Blockabschnittsprüfung',
  'evaluate-indications': 'Auswerten der Anzeigen',
  'worksite-notification': 'Benachrichtigen von Arbeitsstellen',
};

export const LA_KINDS = { speed: 'Langsamfahrstelle', 'radio-gap': 'Funkversorgungslücke', other: 'Besonderheit' };

export const REVIEW_SUBJECTS = { book: 'Betriebsstellenbuch', instructions: 'Auftragsbuch', la: 'La' };

/** The German label of a value from an open set. */
export const labelOf = (choices: Readonly<Record<string, string>>, value: string): string =>
  (Object.hasOwn(choices, value) ? choices[value] : undefined) ?? value;
