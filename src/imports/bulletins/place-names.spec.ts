import { readPlaceNames } from './place-names';

const PLACES = [
  { code: 'MWM', names: ['Westerham'], kind: 'Bf' },
  { code: 'MAFW', names: ['Feldkirchen-Westerham', 'Feldkirchen-West'], kind: 'Awanst' },
  { code: 'MFK', names: ['Feldkirchen (Obb)'], kind: 'Hp' },
  { code: 'MBRM', names: ['Bruckmühl'], kind: 'Bf' },
  { code: 'MHFM', names: ['Heufeldmühle'], kind: 'Hp' },
  { code: 'MHEU', names: ['Heufeld'], kind: 'Bf' },
  { code: 'MBAI', names: ['Bad Aibling'], kind: 'Bf' },
  { code: 'MBAK', names: ['Bad Aibling Kurpark'], kind: 'Hp' },
];

it.each([
  ['Feldkirch.Awanst - Bruckmuehl', [['MAFW'], ['MBRM']]],
  ['Feldkirchen-Westerham', [['MAFW']]],
  ['Feldkirchen - Westerham', [['MFK'], ['MWM']]],
  ['Bruckmühl-Heufeld', [['MBRM'], ['MHEU']]],
  ['Bft Heufeld - mbai', [['MHEU'], ['MBAI']]],
  ['Bad Aibling', [['MBAI']]],
  ['B. Aibl. Kurp.', [['MBAK']]],
  [
    'Heuf. - Bad Aibl.',
    [
      ['MHFM', 'MHEU'],
      ['MBAI', 'MBAK'],
    ],
  ],
  ['Heufelt - Bad', [[], []]],
])('reads %s', (cell, codes) => {
  expect(readPlaceNames(cell, PLACES).map(({ fitting }) => fitting.map(({ code }) => code))).toEqual(codes);
});
