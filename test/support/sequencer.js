const { readFileSync } = require("node:fs");
const { default: Sequencer } = require("@jest/test-sequencer");

/** Keeps every core busy to the end, also on a machine that has no timings from an earlier run. */
module.exports = class extends Sequencer {
  sort(tests) {
    const files = super.sort(tests);
    const importing = (name) => files.filter(({ path }) => readFileSync(path, "utf8").includes(name));
    const inBrowser = importing("/browser/harness");
    const onBuild = importing("/browser/build").filter((file) => !inBrowser.includes(file));
    // The first file starts the build, and Univer's files fill the wait for it. The browser's follow each other,
    // so that they can hand on their profile. The short ones come last.
    const order = [onBuild.slice(0, 1), importing("/support/headless"), inBrowser, onBuild, files];
    return [...new Set(order.flat())];
  }
};
