import { readFileSync } from 'node:fs';
import { load } from 'js-yaml';
import { readDossier } from '../../src/dossier/files/read-dossier';
import { Network } from '../../src/dossier/network';
import { shippedPath } from '../../src/shipped/paths';

export const WILSENROTH = shippedPath('seeds/demo/wilsenroth.yaml');
export const BAD_AIBLING = shippedPath('seeds/demo/bad-aibling-2016.yaml');
export const WEIL = shippedPath('test/fixtures/weil-2012.yaml');

/** A named network as plain data, fresh each time, after `change` has altered it. */
const named =
  (file) =>
  (change = undefined) => {
    const data = load(readFileSync(file, 'utf8'));
    change?.(data);
    return data;
  };

export const wilsenroth = named(WILSENROTH);
export const badAibling = named(BAD_AIBLING);
export const weil = named(WEIL);

export const dossierOf = (...data) =>
  readDossier(data.map((one, index) => ({ name: `dossier-${index}.json`, bytes: Buffer.from(JSON.stringify(one)) })));

export const networkOf = (data, day = '2026-03-02') => new Network(dossierOf(data).documents, day);
