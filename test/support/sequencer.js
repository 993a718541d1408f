const { readFileSync } = require("node:fs");
const { default: Sequencer } = require("@jest/test-sequencer");

const imports = (module) => (file) => readFileSync(file.path, "utf8").includes(module);

/** Keeps every core busy to the end, also on a machine that has no timings from an earlier run. */
module.exports = class extends Sequencer {
  sort(tests) {
    const files = super.sort(tests);
    const [firstInBrowser, ...inBrowser] = files.filter(imports("/browser/"));
    const inUniver = files.filter(imports("/support/headless")).filter((file) => !imports("/browser/")(file));
    // The first file starts the build. Univer's files fill the wait for it, and the short ones come last.
    return [...new Set([firstInBrowser ?? [], inUniver, inBrowser, files].flat())];
  }
};
