const { readFileSync } = require("node:fs");
const { default: Sequencer } = require("@jest/test-sequencer");

const LOADS_ANEW = /\.reload\(|waitForEvent\("load"\)/;

/** Keeps every core busy to the end, also on a machine that has no timings from an earlier run. */
module.exports = class extends Sequencer {
  sort(tests) {
    const files = super.sort(tests);
    const matching = (pattern, among = files) =>
      among.filter(({ path }) => pattern.test(readFileSync(path, "utf8")));
    const onBuild = matching(/\/browser\/(harness|build)/);
    const ofSource = files.filter((file) => !onBuild.includes(file));
    const inBrowser = matching(/\/browser\/harness/);
    const reloading = matching(LOADS_ANEW, inBrowser);
    // Jest tells global-setup.ts nothing of the files.
    if (onBuild.length > 0) process.env.SCREWSHEET_NEEDS_BUILD = "1";
    const order = [
      // These wait for timers, and the build uses the time.
      matching(/@isolated/, ofSource),
      matching(/\/support\/headless|\/quote-book/, ofSource),
      // The browser's files follow each other, to hand on their profile and their tab. A reload slows that tab down.
      inBrowser.filter((file) => !reloading.includes(file)),
      reloading,
      onBuild,
      // The short ones come last.
      files,
    ];
    return [...new Set(order.flat())];
  }
};
