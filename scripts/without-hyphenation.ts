import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

const PATTERN_LOADER = /^\t\["[\w-]+"\]: \(\) => import\(.*\),?$/gm;

/**
 * Univer's hyphenation patterns are 5 MB under many licences, and only its word processor uses them.
 * It passes over a language that has no loader, where a loader that fails would log an error.
 */
export const withoutHyphenation: Plugin = {
  name: "without-hyphenation",
  setup: ({ onLoad }) =>
    onLoad({ filter: /engine-render.lib.es.doc-skeleton/ }, async ({ path }) => ({
      contents: (await readFile(path, "utf8")).replace(PATTERN_LOADER, ""),
    })),
};
