/** @isolated */
import { readFileSync } from "node:fs";
import { get } from "node:https";
import path from "node:path";
import { text } from "node:stream/consumers";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { serve } from "../../cli/serve";
import { BUILD_TIMEOUT, builtDist } from "../browser/build";
import { scratchFolder } from "./commands";

// The real one would change which certificates this computer trusts.
jest.mock("office-addin-dev-certs", () => ({ getHttpsServerOptions: jest.fn() }));

beforeAll(builtDist, BUILD_TIMEOUT);

test("serve --https uses Microsoft's certificate, and puts its own port in the manifest", async () => {
  const log = jest.spyOn(console, "log").mockImplementation();
  const folder = scratchFolder();
  const files = ["ca.crt", "localhost.crt", "localhost.key"].map((name) => path.join(folder, name));
  await jest.requireActual("office-addin-dev-certs").generateCertificates(...files);
  const [ca, cert, key] = files.map((file) => readFileSync(file));
  jest.mocked(getHttpsServerOptions).mockResolvedValue({ ca, cert, key });

  const { address, close } = await serve(["--https", "--port", "0"]);
  try {
    expect(log).toHaveBeenCalledWith(expect.stringContaining(`${address}manifest.xml`));
    for (const file of ["manifest.xml", "functions.json"]) {
      const body = await text(
        await new Promise<any>((resolve, reject) => get(address + file, { ca }, resolve).on("error", reject)),
      );
      expect(new Set(body.match(/https:\/\/.*?\//g))).toEqual(new Set([address]));
    }
  } finally {
    close();
  }
});

test("a certificate that cannot be installed is explained", async () => {
  jest.mocked(getHttpsServerOptions).mockRejectedValue(new Error("Permission denied."));
  await expect(serve(["--https"])).rejects.toThrow(/needs a certificate.*Permission denied/);
});
