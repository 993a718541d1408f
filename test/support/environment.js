const { AsyncLocalStorage } = require("node:async_hooks");
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

/**
 * Jest's Node environment with an ordinary global object. In jest's own, each use of a global such as `Map` is a
 * slow call, and jest has no option for that. Before Node 20.18 the constant is missing, and the calls stay slow.
 */
class OwnEnvironment extends TestEnvironment {
  constructor(...args) {
    const { createContext } = vm;
    vm.createContext = (sandbox) => createContext(vm.constants?.DONT_CONTEXTIFY ?? sandbox);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }
}

/** Serves one test file after another, so that runtime.js can keep the modules that are loaded in it. */
class SharedEnvironment extends OwnEnvironment {
  constructor(...args) {
    super(...args);
    this.global.IS_SHARED_ENVIRONMENT = true;
  }

  /** Removes only what jest has noted about the file's tests. */
  async teardown() {
    for (const key of Object.getOwnPropertySymbols(this.global)) {
      if (["EVENT_HANDLERS", "JEST_STATE_SYMBOL"].includes(key.description)) delete this.global[key];
    }
  }
}

/** Jest leaves one of these behind for each test file, and before Node 24 each one slows every promise of the process. */
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

let shared;

/** A worker's test files share one environment. A file that begins with the docblock `@isolated` gets its own. */
module.exports = function environmentFor(config, file) {
  storages.forEach((storage) => storage.disable());
  storages.clear();
  // While jest watches, the modules may change between two runs.
  const { watch, watchAll } = config.globalConfig;
  if (watch || watchAll || "isolated" in file.docblockPragmas) return new OwnEnvironment(config, file);
  return (shared ??= new SharedEnvironment(config, file));
};
