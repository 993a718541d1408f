import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const ROOT = path.resolve(__dirname, "../..");

const folders: string[] = [];
const servers: ChildProcess[] = [];

afterAll(() => {
  servers.forEach((server) => server.kill());
  folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
});

/** A folder outside the checkout, removed after the test file. */
export function scratchFolder() {
  folders.push(mkdtempSync(path.join(tmpdir(), "screwsheet-")));
  return folders.at(-1)!;
}

export function outcomeOf(command: string, args: string[], cwd = ROOT) {
  // npm is a batch file on Windows.
  const shell = process.platform === "win32" && command === "npm";
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(command, args, { cwd, shell, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ status: error ? Number(error.code) : 0, stdout, stderr }),
    );
  });
}

export async function outputOf(command: string, args: string[], cwd = ROOT) {
  const { status, stdout, stderr } = await outcomeOf(command, args, cwd);
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** Runs `screwsheet serve` on a free port until the test file ends, and returns the address that it prints. */
export async function serving(cli: string) {
  const server = spawn(process.execPath, [cli, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  servers.push(server);
  const [printed] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  return /http:\/\/localhost:\d+\//.exec(String(printed))![0];
}
