import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/** Serves a folder on a free loopback port. */
export async function serveFolder(folder: string) {
  const server = createServer((request, response) => {
    const file = new URL(request.url!, "http://localhost").pathname.replace(/\/$/, "/index.html");
    readFile(path.join(folder, file)).then(
      (body) =>
        response
          .writeHead(200, {
            "content-type": TYPES[path.extname(file)] ?? "text/plain",
            "cache-control": "max-age=3600",
          })
          .end(body),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}
