import { parse } from 'csv-parse/sync';
import { csvFile } from './csv';

const readBack = (cell) => parse(csvFile(['Text', 'Nr.'], [[cell, 1]]), { bom: true, delimiter: ';' })[1][0];

it('writes what German Excel expects', () => {
  expect(csvFile(['Ort', 'km'], [['Bruckmühl', 20.5]]).toString()).toBe('\uFEFFOrt;km\r\nBruckmühl;"20,5"\r\n');
});

it.each(['=1+1', '+49 89', '-1+2', '@SUMME(A1)', ' =1', '\t=1', '＝1'])('keeps %j from becoming a formula', (text) => {
  expect(readBack(text)).toBe(`'${text}`);
});

it.each(['a;b', 'sagt "Halt"', 'zwei\nZeilen', '-0,366', 'a=b'])('keeps %j as it is', (text) => {
  expect(readBack(text)).toBe(text);
});
