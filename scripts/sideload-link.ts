import { rmSync } from "node:fs";
import { join } from "node:path";
import { readText } from "./files";

const EXCEL_ADD_INS = "Library/Containers/com.microsoft.Excel/Data/Documents/wef";

/**
 * On a Mac, Microsoft's tool hard-links the manifest into Excel's folder. A build makes a new file, and the tool
 * then fails on the link to the old one.
 */
export function removeSideloadLink(home: string): void {
  const [, id] = /<Id>(.*?)<\/Id>/.exec(readText("manifest.xml"))!;
  rmSync(join(home, EXCEL_ADD_INS, `${id}.manifest.xml`), { force: true });
}
