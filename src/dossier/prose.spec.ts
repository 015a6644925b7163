import { parseBlocks } from './prose';

it('parts paragraphs at blank lines and keeps a single line end', () => {
  expect(parseBlocks('Erstens\nund weiter.\n \n\nZweitens.')).toEqual([
    { kind: 'paragraph', text: 'Erstens\nund weiter.' },
    { kind: 'paragraph', text: 'Zweitens.' },
  ]);
});

it('keeps the markers of a list as written, across blank lines and nested items', () => {
  const blocks = parseBlocks(
    'Es gilt:\n3. Halt\n   melden\n\n4. Prüfen\n  - Gleis 1\n  - Gleis 2\n5. Auflösen\na) sofort',
  );
  expect(blocks.map((block) => [block.style, block.isNested, block.items?.map(({ marker }) => marker)])).toEqual([
    [undefined, undefined, undefined],
    ['number', false, ['3.', '4.']],
    ['dash', true, ['–', '–']],
    ['number', false, ['5.']],
    ['letter', false, ['a)']],
  ]);
  expect(blocks[1].items[0].text).toBe('Halt\nmelden');
});

it.each(['-0,366 ist der Anfang.', '408.0251 gilt.', '9.2.16 ist der Tag.'])('takes "%s" for no item', (text) => {
  expect(parseBlocks(text)).toEqual([{ kind: 'paragraph', text }]);
});
