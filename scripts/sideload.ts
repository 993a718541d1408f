import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { EXCEL_PORT } from "../cli/address";
import { ROOT } from "./files";
import { removeSideloadLink } from "./sideload-link";

// It brings some 500 MB with it, so it is fetched when first used instead of with every install.
const TOOL = "npx --yes office-addin-debugging@7.0.0";

const START = [
  `npm run build && ${TOOL} start dist/manifest.xml desktop --app excel --no-debug`,
  `--dev-server "node lib/cli.js serve --https" --dev-server-port ${EXCEL_PORT}`,
].join(" ");
const STOP = `${TOOL} stop manifest.xml`;

if (process.platform === "win32" || process.platform === "darwin") {
  const command = process.argv[2] === "stop" ? STOP : START;
  if (command === START && process.platform === "darwin") removeSideloadLink(homedir());
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: "inherit" }).status ?? 1;
} else {
  console.error("Desktop Excel needs Windows or macOS. For Excel on the web, see docs/install.md.");
  process.exitCode = 1;
}
