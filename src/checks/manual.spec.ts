import { readFileSync } from 'node:fs';
import { shippedPath } from '../shipped/paths';
import { checksManual } from './manual';

it('is committed as `npm run generate` writes it', () => {
  expect(readFileSync(shippedPath('docs/checks.md'), 'utf8')).toBe(checksManual());
});
