process.env.BEBU_LOG_LEVEL ??= 'error';

const common = {
  transform: {
    '\\.[cm]?[jt]s$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
        module: { type: 'commonjs' },
      },
    ],
  },
  // These ship as ES modules only, which jest cannot require.
  transformIgnorePatterns: [
    '/node_modules/(?!(temporal-polyfill|temporal-utils|@noble|fontkit|restructure|linebreak|unicode-[a-z]+|dfa|openid-client|oauth4webapi|jose)/)',
  ],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'] },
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
  projects: [
    { ...common, displayName: 'unit', testMatch: ['<rootDir>/src/**/*.spec.ts'] },
    { ...onPostgres, displayName: 'service', testMatch: ['<rootDir>/test/{http,cli}/**/*.spec.ts'] },
    { ...onPostgres, displayName: 'browser', testMatch: ['<rootDir>/test/browser/**/*.spec.ts'] },
  ],
};
