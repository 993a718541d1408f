const path = require("node:path");
const { default: Runtime } = require("jest-runtime");

const TESTS = path.resolve(__dirname, "..") + path.sep;

const isTestCode = (from, name) => name.startsWith(".") && path.resolve(from, "..", name).startsWith(TESTS);

/** Holds the modules of the worker's shared environment. It is never torn down. */
let workerRuntime;

/**
 * Jest would load the product and its libraries anew for each test file, which takes longer than most files' tests.
 * Here a worker loads them once. What is under test/ is still loaded for each file, since it registers hooks.
 */
module.exports = class extends Runtime {
  constructor(config, environment, ...others) {
    super(config, environment, ...others);
    if (environment.global.IS_SHARED_ENVIRONMENT) {
      this.shared = workerRuntime ??= new Runtime(config, environment, ...others);
    }
  }

  requireModuleOrMock(from, name) {
    return this.shared && !isTestCode(from, name)
      ? this.shared.requireModuleOrMock(from, name)
      : super.requireModuleOrMock(from, name);
  }

  /** Jest's own libraries. The module that holds a file's tests is asked for by its path, with no name. */
  requireInternalModule(from, name) {
    return this.shared && name
      ? this.shared.requireInternalModule(from, name)
      : super.requireInternalModule(from, name);
  }

  /** Jest asks before the files are loaded, so a merged copy would be empty. */
  getSourceMaps() {
    const [own, shared = new Map()] = [super.getSourceMaps(), this.shared?.getSourceMaps()];
    return { get: (file) => own.get(file) ?? shared.get(file), [Symbol.iterator]: () => own.entries() };
  }

  setMock(...args) {
    if (this.shared) throw new Error("A file that mocks a module must begin with /** @isolated */.");
    super.setMock(...args);
  }
};
