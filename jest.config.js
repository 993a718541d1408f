const { availableParallelism } = require("node:os");

/** Univer depends on these, and they are published as ES modules only. */
const ES_MODULES = ["kdbush", "franc-min", "trigram-utils", "n-gram", "collapse-white-space"];

/** Class fields are assigned, as they are under tsconfig.json's target. */
const swc = [
  "@swc/jest",
  {
    jsc: { target: "es2022", transform: { react: { runtime: "automatic" }, useDefineForClassFields: false } },
  },
];

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // By default jest leaves one core idle, which on two is half.
  maxWorkers: Math.min(availableParallelism(), 4),
  // A worker leaves nothing open, but freeing its 1 GB of memory can take longer than the default half second.
  workerGracefulExitTimeout: 5000,
  testSequencer: "<rootDir>/test/support/sequencer.js",
  testEnvironment: "<rootDir>/test/support/environment.js",
  runtime: "<rootDir>/test/support/runtime.js",
  globalSetup: "<rootDir>/test/browser/global-setup.ts",
  globalTeardown: "<rootDir>/test/browser/global-teardown.ts",
  // Browser tests wait for conditions, so this only ends a test that hangs.
  testTimeout: 180_000,
  transform: {
    "\\.tsx?$": swc,
    [`node_modules.(${ES_MODULES.join("|")}).+\\.js$`]: swc,
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
  moduleNameMapper: { "^lodash-es$": "lodash" },
};
