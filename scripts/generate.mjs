// Writes the files that are made from the code. With --check it fails where a committed one has drifted.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { NestFactory } from '@nestjs/core';
import { AppModule } from '../dist/src/app.module.js';
import { checksManual } from '../dist/src/checks/manual.js';
import { dossierSchema } from '../dist/src/dossier/json-schema.js';
import { openApiOf } from '../dist/src/platform/http/openapi.js';

// A preview knows the routes and creates no service, so it needs no database.
const app = await NestFactory.create(AppModule.on({ settings: {}, database: {}, clock: {} }), {
  preview: true,
  logger: ['error'],
});
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

const files = {
  'docs/openapi.json': json(openApiOf(app)),
  'docs/dossier.schema.json': json(dossierSchema()),
  'docs/checks.md': checksManual(),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
