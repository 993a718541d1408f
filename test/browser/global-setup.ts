import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { isBuildCurrent } from "../../scripts/build-stamp";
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

async function buildIfOutdated() {
  if (isBuildCurrent()) return;
  const args = [...V8_FLAGS, "--import", "tsx", "test/browser/build-for-tests.ts"];
  await promisify(execFile)(process.execPath, args, { cwd: path.resolve(__dirname, "../..") });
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
  const answers = {
    "/build": () => (build ??= buildIfOutdated()).then(() => ""),
    "/browser": async () => (await (browser ??= launchBrowser({ isForTests: true }))).endpoint,
  };
  // The build runs beside the first test files. The tests that wait for it report its failure.
  if (process.env.SCREWSHEET_NEEDS_BUILD) answers["/build"]().catch(() => undefined);
  const server = createServer(({ url }, response) =>
    answers[url!]().then(
      (text) => response.end(text),
      (error) => response.writeHead(500).end(`${error}\n${error.stdout ?? ""}`),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.SCREWSHEET_TEST_RUN = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  (globalThis as any).endTestRun = async () => {
    server.close().closeAllConnections();
    await browser?.then(
      ({ close }) => close(),
      () => undefined,
    );
  };
}
