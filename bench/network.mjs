// A generated network with no fault in it: single-track lines of ten stations, each with its desk, book and plant.
const STATIONS_PER_LINE = 10;
const RULE_TEXT = 'Der Durchrutschweg wird erst aufgelöst, wenn der Tf den Halt seines Zuges gemeldet hat. '.repeat(3);

const km = (value) => value.toFixed(3).replace('.', ',');
const codeOf = (lineIndex, position) => `X${(lineIndex * 16 + position).toString(36).toUpperCase().padStart(4, '0')}`;

function stationAt(lineIndex, position) {
  const [before, code, after] = [-1, 0, 1].map((step) => codeOf(lineIndex, position + step));
  return { line: String(1000 + lineIndex), before, code, after, at: position * 8 };
}

/** Every station that has a book. The two ends of each line have none. */
export const stationsOf = (books) =>
  Array.from({ length: books }, (_, index) =>
    stationAt(Math.floor(index / STATIONS_PER_LINE), 1 + (index % STATIONS_PER_LINE)),
  );

function equipmentOf({ line, before, code, after, at }) {
  const signal = (name, kind, offset, direction) => ({ name, kind, line, place: code, km: km(at + offset), direction });
  return {
    blockSections: [before, after].map((other) => ({ line, between: [code, other], blockType: 'relaisblock' })),
    signals: [
      signal('A', 'Esig', -0.6, 'a'),
      signal('N 1', 'Asig', 0.2, 'a'),
      signal('N 2', 'Asig', 0.21, 'a'),
      signal('F', 'Esig', 0.6, 'b'),
      signal('P 1', 'Asig', -0.2, 'b'),
      signal('P 2', 'Asig', -0.21, 'b'),
    ],
    crossings: [1.5, 2.25, 3, 3.75].map((offset) => ({ line, km: km(at + offset), protection: 'barriers' })),
    platforms: ['1', '2'].map((name) => ({ place: code, name, length: 140 })),
  };
}

export const bookOf = (station, validFrom) => ({
  code: station.code,
  title: `Bahnhof ${station.code}`,
  validFrom,
  places: [station.code],
  interlocking: { kind: 'relay', model: 'Sp Dr S60' },
  ...equipmentOf(station),
  radioGaps: [],
  rules: Array.from({ length: 10 }, (_, index) => ({
    key: `408.0${601 + index} 1`,
    title: `Regel ${index + 1}`,
    text: RULE_TEXT,
  })),
});

export function networkOf(books, validFrom) {
  const stations = stationsOf(books);
  const lines = [...new Set(stations.map(({ line }) => line))];
  const end = km((STATIONS_PER_LINE + 1) * 8);
  const restriction = ({ line, code, after, at }, direction, number) => ({
    ...{ number, line, direction, between: [code, after], kind: 'speed', speed: 40, validFrom },
    ...{ fromKm: km(at + 5), toKm: km(at + 5.2) },
  });
  return {
    format: 'bebu/1',
    lines: lines.map((number) => ({
      number,
      fromKm: '0',
      toKm: end,
      tracks: 1,
      speeds: [{ fromKm: '0', toKm: end, speed: 100 }],
    })),
    places: lines
      .flatMap((_, index) => Array.from({ length: STATIONS_PER_LINE + 2 }, (_, position) => stationAt(index, position)))
      .map(({ line, code, at }) => ({ code, name: `Ort ${code}`, kind: 'Bf', km: { [line]: km(at) } })),
    workplaces: stations.map(({ code }) => ({ code, name: `Fdl ${code}`, place: code, controls: [code], book: code })),
    books: stations.map((station) => bookOf(station, validFrom)),
    plants: stations.map((station) => ({ book: station.code, ...equipmentOf(station) })),
    radioCoverage: lines.map((line) => ({ line, gaps: [] })),
    la: stations.flatMap((station, index) => [
      restriction(station, 'a', 2 * index),
      restriction(station, 'b', 2 * index + 1),
    ]),
  };
}

/** A Befehl 8 for a crossing of the station's book, with its transmission. */
export const orderAt = ({ code, after, at }, train) => ({
  workplace: code,
  instructions: [{ number: '8', fields: { from: code, to: after, crossings: [km(at + 1.5)] } }],
  transmission: { train: String(train), location: 'Asig N 1', method: 'dictated' },
});
