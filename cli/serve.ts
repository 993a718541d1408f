import type { ServerOptions } from "node:https";
import { parseArgs } from "node:util";
import { EXCEL_PORT } from "./address";
import { builtSite } from "./built-site";
import { Refusal } from "./refusal";
import { type RunningServer, startServer } from "./server";

/** Not Excel's port, so that both can run at once. A browser keeps the workbench's workbook by port. */
export const WORKBENCH_PORT = 3001;

function portOf(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Refusal(`--port must be a whole number from 0 to 65535, not "${text}".`);
}

async function trustedCertificate(): Promise<ServerOptions> {
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return getHttpsServerOptions().catch((error: Error) => {
    throw new Refusal(`HTTPS needs a certificate for localhost that this computer trusts. ${error.message}`);
  });
}

export async function serve(args: string[]): Promise<RunningServer> {
  const { values } = parseArgs({ args, options: { port: { type: "string" }, https: { type: "boolean" } } });
  const port = portOf(values.port ?? String(values.https ? EXCEL_PORT : WORKBENCH_PORT));
  const site = builtSite();
  const server = await startServer(site, port, values.https ? await trustedCertificate() : undefined);
  console.log(`ScrewSheet is running at ${server.address}`);
  if (values.https) console.log(`The manifest for Excel is ${server.address}manifest.xml`);
  console.log("Press Ctrl+C to stop.");
  return server;
}
