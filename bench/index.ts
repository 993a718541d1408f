import { cpus } from "node:os";
import { bestLines } from "./best";
import { loadBuiltFunctions } from "./built";
import { firstCallLines } from "./first-call";
import { growthLines } from "./growth";
import { largestLines } from "./largest";
import { lookupLines } from "./lookups";
import { salesLines } from "./sales";
import { sizeLines } from "./sizes";
import { spillLines } from "./spills";
import { type Line, ms } from "./timing";
import { typingLines } from "./typing";
import { measureUniver } from "./univer";

async function univerLine(): Promise<Line> {
  const { oursMs, besideMs } = await measureUniver();
  const ratio = besideMs / oursMs;
  const work = "Recalculating 10,000 rows in Univer as one spill; a native formula in each row";
  return {
    work,
    ours: ms(oursMs),
    beside: ms(besideMs),
    ratio: `${ratio.toFixed(1)}× faster`,
    target: "at least 5× faster",
    isMet: ratio >= 5,
  };
}

const call = loadBuiltFunctions();

const GROUPS: Record<string, () => Line[] | Promise<Line[]>> = {
  spills: () => spillLines(call),
  best: () => bestLines(call),
  sales: () => salesLines(call),
  growth: () => growthLines(call),
  largest: () => largestLines(call),
  univer: async () => [await univerLine()],
  lookups: lookupLines,
  "first-call": firstCallLines,
  typing: typingLines,
  sizes: sizeLines,
};

/** Prints a Markdown table for the groups named on the command line, or for all. */
async function main(names: readonly string[]): Promise<void> {
  const unknown = names.find((name) => !(name in GROUPS));
  if (unknown)
    throw new Error(`There is no group ${unknown}. The groups: ${Object.keys(GROUPS).join(", ")}.`);
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
  console.log("| Work; beside | Ours | Beside | Ratio | Target |\n| --- | --- | --- | --- | --- |");
  for (const name of names.length > 0 ? names : Object.keys(GROUPS)) {
    for (const { work, ours, beside = "", ratio = "", target = "", isMet } of await GROUPS[name]!()) {
      console.log(
        `| ${work} | ${ours} | ${beside} | ${ratio} | ${target}${isMet === false ? ", **missed**" : ""} |`,
      );
    }
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
