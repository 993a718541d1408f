import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import compression from "compression";
import serveStatic from "serve-static";
import { readdressedFiles } from "./built-site";
import { Refusal } from "./refusal";

export interface RunningServer {
  /** Ends with a slash. */
  readonly address: string;
  close(): void;
}

function answer(response: http.ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
}

function siteListener(site: string, replacedFiles: ReadonlyMap<string, string>): http.RequestListener {
  const files = serveStatic(site, { fallthrough: false, cacheControl: false });
  return (request, response) => {
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    response.setHeader("X-Content-Type-Options", "nosniff");

    const name = (request.url ?? "").replace(/^\/|\?.*/g, "");
    // Office drops a ribbon icon that it may not cache.
    response.setHeader(
      "Cache-Control",
      name.startsWith("assets/icon") ? "public, max-age=86400" : "no-cache",
    );
    const replaced = replacedFiles.get(name);
    if (replaced)
      return answer(response, 200, name.endsWith(".xml") ? "application/xml" : "application/json", replaced);
    files(request, response, (error) => {
      const status = error?.statusCode ?? 404;
      if (response.headersSent) response.destroy();
      else answer(response, status, "text/plain", `${http.STATUS_CODES[status]}\n`);
    });
  };
}

function compressed(listener: http.RequestListener): http.RequestListener {
  // Its types are written for Express, of which it needs nothing.
  const compress = compression() as unknown as serveStatic.RequestHandler<http.ServerResponse>;
  return (request, response) => compress(request, response, () => listener(request, response));
}

function listenFailure(error: NodeJS.ErrnoException, port: number): Error {
  const remedy = "Choose another with --port N (from a checkout: npm start -- --port N).";
  if (error.code === "EADDRINUSE") return new Refusal(`Port ${port} is already in use. ${remedy}`);
  if (error.code === "EACCES") return new Refusal(`Port ${port} is not open to this user. ${remedy}`);
  return error;
}

/** Serves a folder to this computer alone. Port 0 takes any free one. */
export async function startServer(
  site: string,
  port: number,
  tls?: https.ServerOptions,
): Promise<RunningServer> {
  const server = tls ? https.createServer(tls) : http.createServer();
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error) => {
    throw listenFailure(error, port);
  });
  const address = `${tls ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}/`;
  // Excel takes no add-in over HTTP, so only an HTTPS server puts its own address in the manifest.
  server.on("request", compressed(siteListener(site, tls ? readdressedFiles(site, address) : new Map())));
  return { address, close: () => server.close().closeAllConnections() };
}
