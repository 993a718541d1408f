import { resolve } from "node:path";
import { ROOT } from "./files";

// npm runs `prepare` before it packs us or installs us from git, and also after installing the checkout's own
// dependencies. That last build would be wasted: `npm start` and `npm test` make their own.
const { npm_command: command = "", npm_config_global: global, INIT_CWD: startedIn = "" } = process.env;
const isOwnInstall = ["ci", "install"].includes(command) && global !== "true" && resolve(startedIn) === ROOT;
if (!isOwnInstall) void import("./build");
