/** The crossing at km 253,832 of the Austrian report. The codes, the line's number and the stations' km are invented. */
export const unzmarkt = () => ({
  format: 'bebu/1',
  lines: [{ number: '9413', name: 'Thalheim-Pöls – Unzmarkt', fromKm: '240,0', toKm: '260,0', tracks: 2 }],
  places: [
    { code: 'XTHP', name: 'Thalheim-Pöls', kind: 'Bf', km: { 9413: '246,5' } },
    { code: 'XSTG', name: 'St. Georgen ob Judenburg', kind: 'Hp', km: { 9413: '253,7' } },
    { code: 'XUNZ', name: 'Unzmarkt', kind: 'Bf', km: { 9413: '258,0' } },
  ],
  workplaces: [
    { code: 'XTHP', name: 'Fdl Thalheim-Pöls', place: 'XTHP' },
    { code: 'XUNZ', name: 'Fdl Unzmarkt', place: 'XUNZ', controls: ['XUNZ'] },
  ],
});
