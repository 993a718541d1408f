import Papa from "papaparse";
import { type ExampleTable, LOAD_CASES, PRICE_EXPORT } from "../../../workbench/examples/inputs";
import { FOLDER } from "./folder";

export function practicePath({ name }: ExampleTable): string {
  return `${FOLDER}/${name}.csv`;
}

/** The examples' tables as files, each with its path beside the pages. */
export function practiceFiles(): [path: string, text: string][] {
  return [LOAD_CASES, PRICE_EXPORT].map((table) => [
    practicePath(table),
    `${Papa.unparse([...table.rows], { newline: "\n" })}\n`,
  ]);
}
