import { readFileSync } from "node:fs";
import vm from "node:vm";
import type { Metadata } from "./add-in";
import { FakeExcel } from "./excel";
import { CONNECT_BRIDGE, DEFINE_EXTERNAL, OFFICE_CDN, officeFile } from "./window";

/** As little of a page as office.js needs in order to load its other scripts. */
function emptyPage() {
  const load = (url: string) =>
    vm.runInContext(readFileSync(officeFile(url), "utf8"), window, { filename: url });
  const head = {
    appendChild: (script: any) =>
      setImmediate(() => {
        if (!script.src.startsWith(OFFICE_CDN)) return script.onerror?.();
        load(script.src);
        script.onload?.();
      }),
  };
  const window: any = vm.createContext({
    console,
    performance,
    // A timer that office.js leaves running must not keep the test's process alive.
    setTimeout: (...args: Parameters<typeof setTimeout>) => setTimeout(...args).unref(),
    setInterval: (...args: Parameters<typeof setInterval>) => setInterval(...args).unref(),
    clearTimeout,
    clearInterval,
    addEventListener: () => undefined,
    name: "",
    history: {},
    navigator: { userAgent: "" },
    location: new URL("https://localhost:3000/taskpane.html"),
    document: {
      readyState: "complete",
      addEventListener: () => undefined,
      createElement: () => ({ setAttribute: () => undefined }),
      getElementsByTagName: (tag: string) =>
        tag === "script" ? [{ src: `${OFFICE_CDN}office.js` }] : [head],
    },
  });
  vm.runInContext("window = self = top = parent = globalThis;", window);
  return { window, load };
}

/** Microsoft's real office.js in a context of its own, talking to a fake Excel. */
export async function startOffice(metadata: Metadata) {
  const { window, load } = emptyPage();
  const excel = new FakeExcel(metadata, (message) => window.bridge.onMessageFromHost(message));
  window.toExcel = (message: string) => excel.receive(message);
  vm.runInContext(DEFINE_EXTERNAL, window);
  load(`${OFFICE_CDN}office.js`);
  await vm.runInContext(CONNECT_BRIDGE, window);
  return { window, excel };
}
