import path from "node:path";

/** For a `beforeAll` that may have to wait for the build. */
export const BUILD_TIMEOUT = 600_000;

/** Waits for what the whole run shares: the build, or the browser, whose address it gives. */
export async function shared(what: "build" | "browser") {
  const response = await fetch(`${process.env.SCREWSHEET_TEST_RUN}/${what}`);
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

/** The path of dist/, which is built first where a source has changed. */
export async function builtDist() {
  await shared("build");
  return path.resolve(__dirname, "../../dist");
}
