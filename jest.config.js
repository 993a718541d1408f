const { availableParallelism } = require("node:os");

/** Univer depends on these, and they are published as ES modules only. */
const ES_MODULES = ["kdbush", "franc-min", "trigram-utils", "n-gram", "collapse-white-space"];

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // By default jest leaves one core idle, which on two is half.
  maxWorkers: Math.min(availableParallelism(), 4),
  // In jest's sandbox each use of a global is a slow call.
  sandboxInjectedGlobals: ["Array", "Math", "Number", "Object", "String"],
  globalSetup: "<rootDir>/test/browser/global-setup.ts",
  globalTeardown: "<rootDir>/test/browser/global-teardown.ts",
  // Browser tests wait for conditions, so this only ends a test that hangs.
  testTimeout: 180_000,
  transform: {
    "\\.tsx?$": ["ts-jest", { tsconfig: "<rootDir>/tsconfig.json" }],
    [`node_modules.(${ES_MODULES.join("|")}).+\\.js$`]: ["ts-jest", { tsconfig: { allowJs: true } }],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES.join("|")})/)`],
  moduleNameMapper: { "^lodash-es$": "lodash" },
};
