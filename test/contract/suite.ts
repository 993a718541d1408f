import { documentContract } from "./documents";
import type { ContractHost } from "./host";
import { readingContract } from "./reading";
import { structureContract } from "./structure";
import { writingContract } from "./writing";

/** What the pane may expect of every `Workbook` adapter. `open` gives a new workbook for each test. */
export function workbookContract(open: () => ContractHost | Promise<ContractHost>) {
  let host: ContractHost;
  beforeEach(async () => {
    host = await open();
  });
  describe("writing", () => writingContract(() => host));
  describe("reading", () => readingContract(() => host));
  describe("documents", () => documentContract(() => host));
  describe("sheets, rows and names", () => structureContract(() => host));
}
