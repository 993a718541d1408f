import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
  "--disable-quic",
  "--disable-gpu",
];

/** No request can reach another host. A route could see to that too, but would switch off the cache. */
const OFFLINE = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

/** For pages that live only seconds: V8 keeps compiled scripts for the next page, and optimizes and collects less. */
const SHORT_LIVED_PAGES = [
  "--no-script-streaming",
  "--no-flush-bytecode",
  "--no-turbofan",
  "--no-maglev-inlining",
  "--invocation-count-for-maglev=4000",
  "--single-threaded",
  "--min-semi-space-size=32",
  "--initial-old-space-size=500",
  "--no-memory-reducer",
];

function installedBrowser() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles86 } = process.env;
  const commands = [
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "chromium",
    "chromium-browser",
  ];
  const candidates = [
    ...commands.flatMap((command) => PATH.split(path.delimiter).map((folder) => path.join(folder, command))),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map(
      (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
    ),
    ...[PROGRAMFILES, programFiles86, LOCALAPPDATA].flatMap((folder) =>
      folder
        ? [
            `${folder}/Google/Chrome/Application/chrome.exe`,
            `${folder}/Microsoft/Edge/Application/msedge.exe`,
          ]
        : [],
    ),
  ];
  return candidates.find((file) => existsSync(file));
}

/** The Chromium inside @sparticuz/chromium, unpacked into the folder with its libraries and fonts. */
async function packagedBrowser(folder: string) {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The browser tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH.");
  }
  const fontConfig = path.join(folder, "fonts.conf");
  // On a machine without fonts Chromium would draw no text, so the package's own are added.
  writeFileSync(
    fontConfig,
    `<fontconfig><include ignore_missing="yes">/etc/fonts/fonts.conf</include>
    <dir>${folder}/fonts</dir><cachedir>${folder}/font-cache</cachedir></fontconfig>`,
  );
  // The package unpacks into TMPDIR, and adds the NSS libraries only where it believes it is on AWS.
  await promisify(execFile)(process.execPath, ["-e", 'require("@sparticuz/chromium").executablePath()'], {
    cwd: __dirname,
    env: { ...process.env, TMPDIR: folder, AWS_EXECUTION_ENV: "AWS_Lambda_nodejs20.x" },
  });
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: path.join(folder, "al2023", "lib"),
    FONTCONFIG_FILE: fontConfig,
  };
  return { executablePath: path.join(folder, "chromium"), env };
}

/** Starts a browser that `chromium.connect` reaches at `endpoint`. One for a benchmark has V8 as users have it. */
export async function launchBrowser({ isForTests = false } = {}) {
  // Loaded here, so that a run without browser tests does not wait for it.
  const { chromium } = await import("playwright-core");
  const folder = mkdtempSync(path.join(tmpdir(), "screwsheet-browser-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const executablePath = process.env.CHROME_PATH ?? installedBrowser();
  const server = await chromium.launchServer({
    host: "127.0.0.1",
    args: [...QUIET, ...OFFLINE, ...(isForTests ? [`--js-flags=${SHORT_LIVED_PAGES.join(" ")}`] : [])],
    ...(executablePath ? { executablePath } : await packagedBrowser(folder)),
  });
  return { endpoint: server.wsEndpoint(), close: () => server.close() };
}
