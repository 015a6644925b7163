// The command line reads this to print its help, so it imports nothing.

export const REGISTER_KINDS = {
  ril100: 'Ril-100-Kürzel',
  places: 'Betriebsstellen mit km',
  lines: 'Strecken',
  crossings: 'Bahnübergänge',
};

export const KIND_NAMES = { ...REGISTER_KINDS, la: 'La', 'radio-gaps': 'Funkversorgungslücken' };

export type RegisterKind = keyof typeof REGISTER_KINDS;
export type ImportKind = keyof typeof KIND_NAMES;

export const IMPORT_KINDS = Object.keys(KIND_NAMES) as ImportKind[];
export const isImportKind = (kind: string): kind is ImportKind => Object.hasOwn(KIND_NAMES, kind);
export const isRegisterKind = (kind: string): kind is RegisterKind => Object.hasOwn(REGISTER_KINDS, kind);

export const TABLE_LIMIT_MB = 50;
