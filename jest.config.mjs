import { SWC_OPTIONS } from './test/support/jest/swc-options.cjs';

process.env.BEBU_LOG_LEVEL ??= 'error';

const COMPILED = { '\\.[cm]?[jt]s$': ['@swc/jest', SWC_OPTIONS] };
const ROOT = import.meta.dirname.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Each worker loads the product and what else is named here once, for all its test files. */
const loadedOnce = {
  testEnvironment: '<rootDir>/test/support/jest/environment.cjs',
  transform: {
    [`^${ROOT}/src/.*(?<!\\.spec)\\.ts$|/(call-command|pdf-reader)\\.ts$|/node_modules/`]:
      '<rootDir>/test/support/jest/stand-in.cjs',
    ...COMPILED,
  },
  transformIgnorePatterns: ['/node_modules/(?!(@nestjs|fast-check|js-yaml)/)', `^${ROOT}/dist/`],
};

/** Slower, but jest measures coverage only in what it has loaded itself. */
const loadedByJest = {
  transform: COMPILED,
  // These ship as ES modules only, which jest cannot require.
  transformIgnorePatterns: [
    '/node_modules/(?!(temporal-polyfill|temporal-utils|@noble|fontkit|restructure|linebreak|unicode-[a-z]+|dfa|openid-client|oauth4webapi|jose)/)',
  ],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'] },
};

const common = {
  ...(process.argv.some((flag) => /^--(coverage|collectCoverage)/.test(flag)) ? loadedByJest : loadedOnce),
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  setupFiles: ['<rootDir>/test/support/seed-properties.ts'],
};

const onPostgres = {
  ...common,
  globalSetup: '<rootDir>/test/support/start-database.mjs',
  globalTeardown: '<rootDir>/test/support/stop-database.mjs',
};

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  // On a busy machine a worker that has nothing left open can take more than the default half second to end.
  workerGracefulExitTimeout: 5000,
  projects: [
    { ...common, displayName: 'unit', testMatch: ['<rootDir>/src/**/*.spec.ts'] },
    { ...onPostgres, displayName: 'service', testMatch: ['<rootDir>/test/{http,cli}/**/*.spec.ts'] },
    { ...onPostgres, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.spec.ts'] },
  ],
};
