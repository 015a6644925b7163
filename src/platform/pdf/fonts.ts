import { type Font, openSync } from 'fontkit';
import { codePoint } from '../../values/text';

const FILES = {
  regular: '400Regular/NotoSans_400Regular.ttf',
  bold: '700Bold/NotoSans_700Bold.ttf',
};

export type FontName = keyof typeof FILES;

const parsed = new Map<FontName, Font>();

/** Parsed once and shared: parsing takes ten times as long as drawing a sheet. */
export function font(name: FontName): Font {
  let loaded = parsed.get(name);
  if (!loaded) {
    loaded = openSync(require.resolve(`@expo-google-fonts/noto-sans/${FILES[name]}`)) as Font;
    // fontkit remembers a glyph's characters from its first use, and has none for one first met inside another
    // (the u of ü). Meeting all in a fixed order keeps a PDF's text searchable and its bytes repeatable.
    loaded.layout('ff fi fl ffi ffl');
    for (const character of loaded.characterSet) loaded.glyphForCodePoint(character);
    parsed.set(name, loaded);
  }
  return loaded;
}

const BEYOND_LATIN_1 = /[^\n\t -~\u00a0-\u00ff]/gu;
const isMissing = (character: string): boolean => !font('regular').hasGlyphForCodePoint(character.codePointAt(0) ?? 0);

/** The characters of `text` that a PDF cannot show. */
export const unprintable = (text: string): string[] => [...new Set(text.match(BEYOND_LATIN_1))].filter(isMissing);

/** A missing glyph would print as nothing, so it is spelled out: `[U+1F682]`. */
export const printable = (text: string): string =>
  text
    .replaceAll('\t', ' ')
    .replace(BEYOND_LATIN_1, (character) => (isMissing(character) ? `[${codePoint(character)}]` : character));
