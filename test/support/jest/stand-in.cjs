/** A transformer that replaces a module by the worker's one copy of it. See environment.cjs. */
module.exports = { process: () => ({ code: 'module.exports = requireOnce(__filename);' }) };
