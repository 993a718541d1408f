import { freeSheetName } from "../../taskpane/workbook/sheet-name";
import { readCsv } from "./csv/index";
import { requireFileSize, UnreadableFile } from "./limits";
import type { OpenedFile } from "./opened";
import { readXlsx } from "./xlsx/read/index";

const ZIP = "PK";
/** The container of an .xls, and of any workbook that has a password. */
const COMPOUND_FILE = "\xD0\xCF\x11\xE0";

/** The size comes first, so that a huge file is refused unread. */
type FileContent = Pick<Blob, "size" | "arrayBuffer">;

function compoundFileRefusal(bytes: Uint8Array): UnreadableFile {
  const isEncrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
  return new UnreadableFile(
    isEncrypted
      ? "is password-protected. Open it in Excel and save a copy without the password"
      : "is password-protected, or in the old .xls format. Save a copy as .xlsx, without a password",
  );
}

/** The content decides, since exports often carry the wrong ending. */
async function read(name: string, file: FileContent): Promise<OpenedFile> {
  requireFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes.length === 0) throw new UnreadableFile("is empty");
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  if (start === COMPOUND_FILE) throw compoundFileRefusal(bytes);
  if (start.startsWith(ZIP) && bytes[2]! < 8) return readXlsx(bytes);
  if (/\.xls[xm]$/i.test(name)) throw new UnreadableFile("is damaged, or is no Excel workbook");
  return readCsv(freeSheetName(name.replace(/\.\w+$/, ""), []), bytes);
}

/** Reads an .xlsx or a table of text. It rejects with an `UnreadableFile` whose message is a whole sentence. */
export async function readFile(name: string, file: FileContent): Promise<OpenedFile> {
  try {
    return await read(name, file);
  } catch (error) {
    const reason =
      error instanceof UnreadableFile
        ? error.message
        : `is damaged (${(error as Error).message.replace(/\.$/, "")})`;
    throw new UnreadableFile(`The file ${name} ${reason}.`, false, { cause: error });
  }
}
