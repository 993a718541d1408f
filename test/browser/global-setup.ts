import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { launchBrowser } from "./launch";

/** With every core busy, V8's helper threads take their time from the tests. These leave them less to do. */
const V8_FLAGS = [
  "--max-inlined-bytecode-size-cumulative=100",
  "--single-threaded-gc",
  "--min-semi-space-size=64",
  "--max-semi-space-size=64",
  // Later versions lack this flag.
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=250000"] : []),
];

function runBuild() {
  const args = [...V8_FLAGS, "--import", "tsx", "test/browser/build-for-tests.ts"];
  return promisify(execFile)(process.execPath, args, { cwd: path.resolve(__dirname, "../..") });
}

/**
 * Builds, and starts the browser, once for all of a run's workers, and only when a test needs it.
 * They ask over a loopback port: see `shared` in build.ts.
 */
export default async function globalSetup() {
  // Jest starts its workers with these arguments.
  process.execArgv.push(...V8_FLAGS);
  let build: Promise<unknown> | undefined;
  let browser: ReturnType<typeof launchBrowser> | undefined;
  async function built() {
    if (!process.env.SCREWSHEET_SKIP_BUILD) await (build ??= runBuild());
    return "";
  }
  const answers = {
    "/build": built,
    "/browser": async () => (await (browser ??= launchBrowser({ isForTests: true }))).endpoint,
  };
  const server = createServer(({ url }, response) =>
    answers[url!]().then(
      (text) => response.end(text),
      (error) => response.writeHead(500).end(`${error}\n${error.stdout ?? ""}`),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.SCREWSHEET_TEST_RUN = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  async function end() {
    server.close().closeAllConnections();
    await browser?.then(
      ({ close }) => close(),
      () => undefined,
    );
  }
  // The tests that wait for the build report its failure.
  (globalThis as any).testRun = { startBuild: () => built().catch(() => undefined), end };
}
