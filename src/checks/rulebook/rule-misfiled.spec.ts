import { checking, holding } from '../../../test/support/checks';

const check = checking('rule-misfiled');
const filed = (key, topic, day) =>
  check((d) => Object.assign(d.books[0], { validFrom: '2010-01-01', rules: [{ key, topic, text: 'Regel' }] }), day);

it('finds and mends a rule under a key that only looks alike', () => {
  const { about, afterMend } = filed('408.0251 21', 'signal-timing');
  expect(about).toEqual([holding('rule:408.0251 21', 'topic:signal-timing')]);
  expect(afterMend()).toEqual([]);
});

it.each([
  ['408.0251 2 (1)', 'signal-timing', '2026-03-02', 0],
  ['408.0999', 'detection-sections', '2026-03-02', 0],
  ['482.6009', 'level-crossings', '2026-03-02', 0],
  ['482.9032', 'level-crossings', '2014-12-13', 0],
  ['482.9032', 'level-crossings', '2014-12-14', 1],
  ['408.0541 7', 'storm-warning', '2015-12-12', 0],
  ['408.0541 7', 'storm-warning', '2015-12-13', 1],
  ['408.2491', 'passenger-crossing', '2026-03-02', 1],
])('judges %s for %s on %s', (key, topic, day, count) => expect(filed(key, topic, day).found).toHaveLength(count));

it("gives a route book the drivers' module", () => {
  const rules = ['408.2491', '408.0491'].map((key) => ({ key, topic: 'passenger-crossing' }));
  expect(check((d) => (d.routeBooks = [{ line: '3730', rules }])).about).toEqual([holding('rule:408.0491')]);
});

it("holds a part against its annex's topic", () => {
  const annex = { number: 2, topic: 'interlocking', parts: [{ key: '482.9009' }, { key: '482.6001' }] };
  expect(check((d) => (d.books[0].annexes = [annex])).about).toEqual([holding('annex:2', 'rule:482.6001')]);
});

it('does not judge a topic that the rulebook data lack', () => {
  expect(filed('408.4814 7', 'gradient')).toMatchObject({ found: [], lacks: { length: 1 } });
});
