import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ExcelJS from "exceljs";
import type { Cell, Value } from "../../src/cells";
import { ScrewSheetError } from "../../src/errors";

export const HAS_LIBREOFFICE = spawnSync("sh", ["-c", "command -v soffice"]).status === 0;

/**
 * Without the first setting, LibreOffice would show the results that the file holds. Without the second, it would
 * take a new profile for an upgrade, and spend seconds on testing its graphics.
 */
const SETTINGS = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Calc/Formula/Load">
<prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item>
<item oor:path="/org.openoffice.Setup/Product">
<prop oor:name="ooSetupLastVersion" oor:op="fuse"><value>999.0</value></prop></item></oor:items>`;

/** Converts all the files in one start of LibreOffice, which has a profile of its own. */
function converted(files: readonly ArrayBuffer[], format: "xlsx" | "pdf") {
  const folder = mkdtempSync(join(tmpdir(), "screwsheet-calc-"));
  try {
    mkdirSync(join(folder, "profile/user"), { recursive: true });
    writeFileSync(join(folder, "profile/user/registrymodifications.xcu"), SETTINGS);
    files.forEach((file, index) => writeFileSync(join(folder, `${index}.xlsx`), new Uint8Array(file)));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    const names = files.map((_, index) => `${index}.xlsx`);
    execFileSync("soffice", [profile, "--headless", "--convert-to", format, "--outdir", "out", ...names], {
      cwd: folder,
      stdio: "pipe",
    });
    return files.map((_, index) => readFileSync(join(folder, "out", `${index}.${format}`)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function loaded(file: ArrayBuffer | Buffer) {
  return new ExcelJS.Workbook().xlsx.load(file as ArrayBuffer);
}

function valueOf(cell: ExcelJS.Cell): Cell {
  if (cell.type === ExcelJS.ValueType.Merge) return null;
  const value: any = cell.type === ExcelJS.ValueType.Formula ? (cell.result ?? "") : cell.value;
  return value?.error ? new ScrewSheetError(value.error, `${cell.address} holds ${value.error}.`) : value;
}

/** The values that a file holds for its first sheet, from A1 on. */
export async function storedValues(file: ArrayBuffer | Buffer): Promise<Cell[][]> {
  const [sheet] = (await loaded(file)).worksheets;
  return Array.from({ length: sheet.rowCount }, (_, row) =>
    Array.from({ length: sheet.columnCount }, (_, column) => valueOf(sheet.getCell(row + 1, column + 1))),
  );
}

/** A copy of the file with other values in cells of its first sheet, given by address. */
export async function edited(file: ArrayBuffer, edits: Readonly<Record<string, Value | null>>) {
  const book = await loaded(file);
  for (const [address, value] of Object.entries(edits)) book.worksheets[0].getCell(address).value = value;
  return book.xlsx.writeBuffer();
}

/** Each file's first sheet as LibreOffice calculates it. */
export function recalculated(files: readonly ArrayBuffer[]) {
  return Promise.all(converted(files, "xlsx").map(storedValues));
}

/** Each file as LibreOffice prints it to PDF. */
export function printed(files: readonly ArrayBuffer[]) {
  return converted(files, "pdf");
}

export function pageCount(pdf: Buffer) {
  return pdf.toString("latin1").match(/\/Type\s*\/Page\b/g)!.length;
}
