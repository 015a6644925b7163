import { mendOf, runChecks } from '../../src/checks/run-checks';
import { documentOf, readDocument, refOf } from '../../src/dossier/document';
import { Network } from '../../src/dossier/network';
import { dossierOf, wilsenroth } from './dossiers';

export function reportOn(data, day = '2026-03-02', records = {}) {
  const { documents, reviews } = dossierOf(data);
  const network = new Network(documents, day);
  return { network, ...runChecks(network, { records: { reviews, ...records } }) };
}

/** The network once the finding's mend is in force. The mended document must be a valid one. */
export function mended(network, finding) {
  const { subject, content } = mendOf(network, finding);
  const { value, faults } = readDocument(subject, content);
  expect(faults).toBeUndefined();
  const others = network.documents().filter((document) => refOf(document) !== refOf(value));
  return new Network([...others, documentOf(subject, value.content)], network.day);
}

/** What one check says about Wilsenroth with one thing changed. */
export const checking =
  (name) =>
  (change = undefined, day = undefined, records = undefined) => {
    const { network, findings, notChecked } = reportOn(wilsenroth(change), day, records);
    const own = ({ check }) => check === name;
    const found = findings.filter(own);
    return {
      found,
      about: found.map(({ about }) => about),
      lacks: notChecked.filter(own).map(({ reason }) => reason),
      afterMend: () => runChecks(mended(network, found[0])).findings.filter(own),
    };
  };

export const holding = (...tokens) => expect.arrayContaining(tokens);

/** A speed restriction on Wilsenroth's line, which allows 60 km/h from km 13,4 to km 28,7. */
export const restriction = (number, fields = {}) => ({
  number,
  line: '3730',
  direction: 'a',
  kind: 'speed',
  speed: 30,
  fromKm: '24,0',
  toKm: '24,5',
  ...fields,
});
