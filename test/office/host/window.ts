import { readFileSync } from "node:fs";
import path from "node:path";

export const OFFICE_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

/** The npm copy of a file on Microsoft's CDN. */
export function officeFile(url: string) {
  const folder = path.join(path.dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
  return path.join(folder, url.slice(OFFICE_CDN.length));
}

/** The host offers no more than the manifest requires, so office.js itself refuses any newer call. */
const manifest = readFileSync(path.resolve(__dirname, "../../../manifest.xml"), "utf8");
const required = (set: string) => new RegExp(`"${set}" MinVersion="(.*?)"`).exec(manifest)![1];
const API_SETS = {
  excelapi: required("ExcelApi"),
  customfunctions: "1.9",
  customfunctionsruntime: required("CustomFunctionsRuntime"),
  sharedruntime: required("SharedRuntime"),
  delayforcelledit: "1.1",
};

/** Run before office.js, this is what desktop Excel puts in a page. `paneBackground` sets Office's theme. */
export const DEFINE_EXTERNAL = `
  window.paneBackground = 0xffffff;
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging",
    GetLoggingAllowed: () => false,
    Execute() {},
    RegisterEvent() {},
    UnregisterEvent() {},
    GetContext: () => ({
      GetAppType: () => 1,
      GetSolutionRef: () => "ScrewSheet",
      GetAppVersionMajor: () => 16,
      GetAppVersionMinor: () => 1,
      GetAppUILocale: () => "en-US",
      GetAppDataLocale: () => "en-US",
      GetDocUrl: () => "",
      GetAppCapabilities: () => 1,
      GetActivationMode: () => 0,
      GetControlIntegrationLevel: () => 0,
      GetSolutionToken: () => "",
      GetSettings: () => ({ Read() {} }),
      GetSupportedMatrix: () => ${JSON.stringify(JSON.stringify(API_SETS))},
      GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: window.paneBackground }),
    }),
  };`;

/** Run after office.js, this routes its requests to `window.toExcel`, and takes answers at `window.bridge`. */
export const CONNECT_BRIDGE = `
  Office.onReady(() => {
    window.bridge = { sendMessageToHost: (message) => void window.toExcel(message) };
    OfficeExtension.HostBridge.init(window.bridge);
  });`;
