import { exec } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { launchBrowser } from "./launch";

/**
 * Builds, and starts the browser, once for all of a run's workers, and only when a test asks.
 * They ask over a loopback port: see `shared` in build.ts.
 */
export default async function globalSetup() {
  let build: Promise<unknown> | undefined;
  let browser: ReturnType<typeof launchBrowser> | undefined;
  const answers = {
    "/build": () =>
      (build ??= promisify(exec)("npm run build", { cwd: path.resolve(__dirname, "../..") })).then(() => ""),
    "/browser": async () => (await (browser ??= launchBrowser())).endpoint,
  };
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
