const { readFileSync } = require("node:fs");
const { default: TestRunner } = require("jest-runner");

const matching = (pattern, files) => files.filter(({ path }) => pattern.test(readFileSync(path, "utf8")));
const without = (some, files) => files.filter((file) => !some.includes(file));

/** The browser's files follow each other, to hand on their profile and their tab. A reload slows that tab down. */
function browserFiles(files) {
  const all = matching(/\/browser\/harness/, files);
  const reloading = matching(/\.reload\(|waitForEvent\("load"\)/, all);
  return [...without(reloading, all), ...reloading];
}

/**
 * Keeps every core busy, also on a machine that has no timings from an earlier run. The files that wait for timers
 * run beside the build. Those that only calculate get one further worker, beside the files that wait for the browser.
 */
module.exports = class extends TestRunner {
  constructor(globalConfig, context) {
    super(globalConfig, context);
    this.further = new TestRunner({ ...globalConfig, maxWorkers: 1 }, context);
  }

  on(event, listener) {
    const stops = [super.on(event, listener), this.further.on(event, listener)];
    return () => stops.forEach((stop) => stop());
  }

  async runTests(files, watcher, options) {
    const onBuild = matching(/\/browser\/(harness|build)/, files);
    if (onBuild.length > 0) globalThis.testRun.startBuild();
    const inBrowser = browserFiles(files);
    const onTimers = [/@isolated/, /\/support\/headless|\/quote-book/].flatMap((pattern) =>
      matching(pattern, without(onBuild, files)),
    );
    const waiting = [...new Set([...onTimers, ...inBrowser])];
    const calculating = without(waiting, files);
    if (options.serial || inBrowser.length === 0 || calculating.length === 0)
      return super.runTests([...waiting, ...calculating], watcher, options);

    let furtherRun;
    const stop = super.on("test-file-start", ([file]) => {
      if (inBrowser.includes(file)) furtherRun ??= this.further.runTests(calculating, watcher, options);
    });
    await super.runTests(waiting, watcher, options).finally(stop);
    await furtherRun;
  }
};
