// jest gives each test file a new copy of every module, which took longer than the tests themselves. So the product
// is loaded once for each worker, outside jest's sandbox, and stand-in.cjs hands it in. It cannot be mocked there.
const { readFileSync } = require('node:fs');
const { transformSync } = require('@swc/core');
const { TestEnvironment } = require('jest-environment-node');
const { SWC_OPTIONS } = require('./swc-options.cjs');

process.setSourceMapsEnabled(true);
require.extensions['.ts'] = (module, filename) => {
  const { code } = transformSync(readFileSync(filename, 'utf8'), { ...SWC_OPTIONS, filename, sourceMaps: 'inline' });
  // `import('./with-store.js')` names the file as it will be built.
  module._compile(code.replace(/(require\("\.[^"]*)\.js"/g, '$1"'), filename);
};

module.exports = class extends TestEnvironment {
  constructor(...settings) {
    super(...settings);
    // Libraries recognise a date by its class.
    Object.assign(this.global, { Date, requireOnce: require });
  }
};
