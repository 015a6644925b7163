import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { load } from 'js-yaml';
import { mended, reportOn } from '../../test/support/checks';
import { badAibling, dossierOf, weil, wilsenroth } from '../../test/support/dossiers';
import { neglectedWilsenroth } from '../../test/support/faulty-network';
import { refOf } from '../dossier/document';
import { Network } from '../dossier/network';
import { refsOf } from '../dossier/references';
import { shippedPath } from '../shipped/paths';
import { CHECKS } from './catalogue';
import { runChecks, runChecksInTurns } from './run-checks';

describe('Bad Aibling on the day of the collision', () => {
  const { at, must, mustNot } = load(readFileSync(shippedPath('test/fixtures/bad-aibling-2016.expected.yaml'), 'utf8'));
  const { findings } = reportOn(badAibling(), at);
  const meeting = ({ check, about }) =>
    findings.filter((finding) => finding.check === check && about.every((token) => finding.about.includes(token)));

  it('has all its rows', () => expect([must.length, mustNot.length]).toEqual([38, 13]));
  it.each(must)('reports $report as $check about $about', (row) => expect(meeting(row)).not.toEqual([]));
  it.each(mustNot)('does not report $check about $about', (row) => expect(meeting(row)).toEqual([]));
});

it.each(['2010-01-01', '2025-12-14', '2026-03-02', '2031-01-01'])('finds nothing in sound networks on %s', (day) => {
  expect([...reportOn(wilsenroth(), day).findings, ...reportOn(weil(), day).findings]).toEqual([]);
});

it('has a network on which every check of files fires', () => {
  const fired = new Set(reportOn(neglectedWilsenroth(), '2026-11-02').findings.map(({ check }) => check));
  const silent = CHECKS.filter(({ name, foundWhen }) => !fired.has(name) && !foundWhen.includes('needs the store'));
  expect(silent).toEqual([]);
});

it('lets other work run between turns, and finds the same', async () => {
  const { network } = reportOn(badAibling(), '2016-02-09');
  const otherWork = jest.fn();
  setImmediate(otherWork);
  expect(await runChecksInTurns(network)).toEqual(runChecks(network));
  expect(otherWork).toHaveBeenCalled();
});

/** The same data with each list passed through `change`. */
const withLists = (data, change, key = '') => {
  if (Array.isArray(data))
    return change(
      data.map((item) => withLists(item, change)),
      key,
    );
  if (typeof data !== 'object' || data === null) return data;
  return Object.fromEntries(Object.entries(data).map(([name, value]) => [name, withLists(value, change, name)]));
};

describe.each([
  ['Bad Aibling', badAibling, '2016-02-09'],
  ['a neglected Wilsenroth', neglectedWilsenroth, '2026-11-02'],
])('%s', (_, build, day) => {
  const { network, findings, notChecked } = reportOn(build(), day);
  const runs = { numRuns: 20 };
  const unplaced = (all) =>
    all.map(({ evidence, ...rest }) => ({ ...rest, quotes: evidence.map(({ quote }) => quote).sort() }));

  it('gives each finding its own id, words and evidence', () => {
    expect(new Set(findings.map(({ id }) => id)).size).toBe(findings.length);
    for (const { id, message, advice, mend = 'keine', evidence } of findings) {
      expect(id).toMatch(/^[a-z0-9-]+$/);
      expect(evidence[0]).toMatchObject({ file: 'dossier-0.json', line: 1 });
      for (const words of [message, advice, mend, ...evidence.map(({ quote }) => quote)]) {
        expect(words).not.toMatch(/^$|undefined|\[object|„“| [,.]|\( *\)/);
      }
    }
  });

  it('changes no finding when lists are shuffled and the ends of sections swapped', () => {
    fc.assert(
      fc.property(fc.infiniteStream(fc.nat()), (random) => {
        const shuffle = (items) =>
          items
            .map((item) => [random.next().value, item])
            .sort(([a], [b]) => a - b)
            .map(([, item]) => item);
        const report = reportOn(withLists(build(), shuffle), day);
        expect(unplaced(report.findings)).toEqual(unplaced(findings));
        expect(report.notChecked).toEqual(notChecked);
      }),
      runs,
    );
  });

  it('changes no finding when the ends of every section are swapped', () => {
    const swapped = withLists(build(), (items, key) => (key === 'between' ? items.toReversed() : items));
    expect(reportOn(swapped, day).findings).toEqual(findings);
  });

  it('changes only the names in findings when places are renamed', () => {
    const codes = build().places.map(({ code }) => code);
    const gist = (all) =>
      all.map(({ check, about, books }) => JSON.stringify([check, about.toSorted(), books.toSorted()])).sort();
    const newCodes = fc.uniqueArray(fc.stringMatching(/^[A-Z]{2,5}$/), {
      minLength: codes.length,
      maxLength: codes.length,
    });
    fc.assert(
      fc.property(newCodes, (others) => {
        const rename = (data) =>
          JSON.parse(JSON.stringify(data).replace(/\b[A-Z]{3,4}\b/g, (code) => others[codes.indexOf(code)] ?? code));
        const data = rename(build());
        data.places.forEach((place, index) => (place.name = `Ort ${index}`));
        expect(gist(reportOn(data, day).findings)).toEqual(gist(rename(findings)));
      }),
      runs,
    );
  });

  it('keeps the ids through a new edition with other words', () => {
    const data = build();
    data.books[0].validFrom = day;
    for (const rule of data.books[0].rules) rule.title = 'Neue Überschrift';
    const ids = (all) =>
      all
        .filter(({ check }) => check !== 'review-overdue')
        .map(({ id }) => id)
        .sort();
    expect(ids(reportOn(data, day).findings)).toEqual(ids(findings));
  });

  it("finds the same in a document's neighbourhood as in the whole network", () => {
    const records = { reviews: dossierOf(build()).reviews };
    for (const document of network.documents()) {
      const own = refsOf(document);
      const places = own.filter((ref) => ref.startsWith('place:')).map((ref) => network.get('place', ref.slice(6)));
      const refs = [...own, ...places.flatMap((place) => (place ? refsOf(place) : []))];
      const near = network.documents().filter((other) => refsOf(other).some((ref) => refs.includes(ref)));
      const report = runChecks(new Network(near, day), { records, focus: (one) => one === document });
      expect(report.findings).toEqual(findings.filter((finding) => refOf(finding.document) === refOf(document)));
    }
  });

  it('ends each finding that offers a mend by that mend', () => {
    const mendable = findings.filter(({ mend }) => mend);
    expect(mendable.length).toBeGreaterThan(10);
    for (const finding of mendable) {
      expect(runChecks(mended(network, finding)).findings.map(({ id }) => id)).not.toContain(finding.id);
    }
  });
});
