import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

// Reading the import lines as text takes a fraction of a second for the whole project, and counts imports of types too.
const RELATIVE_IMPORT = /(?:\bfrom |\bimport\(|^import )"(\.[^"]*)"/gm;
const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];

function importsIn(file, text) {
  return [...text.matchAll(RELATIVE_IMPORT)].flatMap(({ 1: name, index }) => {
    const target = ENDINGS.map((ending) => path.resolve(path.dirname(file), name + ending)).find(existsSync);
    return target ? [{ target, index }] : [];
  });
}

const known = new Map();

/** An editor keeps the linter running, so a file is read again once it has changed. */
function targetsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const targets = importsIn(file, readFileSync(file, "utf8")).map(({ target }) => target);
    known.set(file, { mtimeMs, targets });
  }
  return known.get(file).targets;
}

/** The files that lead from one to the other, if any do. */
function way(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const rest = way(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** An ESLint rule: no file imports itself by way of others. */
export const noCircles = {
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, index } of importsIn(filename, sourceCode.text)) {
        const files = way(target, filename, seen)?.map((file) => path.relative(cwd, file));
        if (files)
          report({
            loc: sourceCode.getLocFromIndex(index),
            message: `A circle of imports: ${files.join(" → ")}.`,
          });
      }
    },
  }),
};
