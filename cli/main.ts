#!/usr/bin/env node
import { version } from "../package.json";
import { EXCEL_PORT } from "./address";
import { Refusal } from "./refusal";
import { serve, WORKBENCH_PORT } from "./serve";
import { writeSite } from "./site";

const HELP = `ScrewSheet sizes, selects and quotes screw drives.

Usage:
  screwsheet serve [--port N] [--https]
      Serve the workbench on localhost, on port ${WORKBENCH_PORT}.
      With --https, serve the add-in for Excel too, on port ${EXCEL_PORT}.
  screwsheet eval FORMULA
      Print a formula's result, a table as tab-separated rows:
      screwsheet eval '=SPEEDY.FPER("10/50", 200)'
  screwsheet eval FORMULA --file FILE
      The same over the first sheet of an .xlsx or .csv:
      screwsheet eval '=SCREW.RPM(A2:A99, B2:B99)' --file cases.csv
  screwsheet sheet PART --load L --speed V --span S --mounting M [--options TEXT] --out FILE.xlsx
      Write a part's calculation sheet, in plain formulas with their results.
      --incline 90 says that the axis is vertical, and --project NAME heads each page.
  screwsheet drawing PART --span S --drive UNIT [--far UNIT] --out FILE
      Draw the screw with the ends for its support units, as .svg or .dxf.
      It also takes --keyway, --class C, --torque M and --project TEXT.
  screwsheet site --url https://host/path --out DIR
      Write the static site, with a manifest for that address.
  screwsheet --help
  screwsheet --version`;

const COMMANDS = new Map<string, (args: string[]) => unknown>([
  ["serve", serve],
  ["eval", async (args) => (await import("./calculating")).evaluate(args)],
  ["sheet", async (args) => (await import("./calculating")).writeSheet(args)],
  ["drawing", async (args) => (await import("./calculating")).writeDrawing(args)],
  ["site", writeSite],
]);

async function main(args: string[]): Promise<void> {
  const [name = "help", ...rest] = args;
  if (name === "help" || args.includes("--help") || args.includes("-h")) return console.log(HELP);
  if (name === "--version" || name === "-v") return console.log(version);
  const command = COMMANDS.get(name);
  if (!command) throw new Refusal(`There is no command "${name}".\n\n${HELP}`);
  await command(rest);
}

function failureText(error: NodeJS.ErrnoException): unknown {
  if (error.code?.startsWith("ERR_PARSE_ARGS")) return `${error.message}\nSee: screwsheet --help`;
  // The system's own refusals, such as a full disk, name their cause. Anything else is a fault, with its stack.
  return error instanceof Refusal || error.syscall ? error.message : error;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(failureText(error));
  process.exitCode = 1;
});
