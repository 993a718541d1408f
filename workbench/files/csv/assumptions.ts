import { cellAddress } from "../../../taskpane/workbook/address";
import { someOf } from "../opened";
import type { Proof } from "./columns";

function place(text: string, row: number, column: number): string {
  return `${cellAddress(row, column)} (${text})`;
}

/** Gathers the numerals that could be read in two ways, for the notice. */
export class Assumptions {
  private readonly names: string[] = [];
  private readonly ambiguous: string[] = [];
  private readonly byProof = new Map<Proof, string[]>();

  keptAsName(field: string, row: number, column: number): void {
    this.names.push(place(field, row, column));
  }

  keptAsAmbiguous(field: string, row: number, column: number): void {
    this.ambiguous.push(place(field, row, column));
  }

  /** For a numeral whose own column does not show the decimal mark. */
  readBy(proof: Proof, field: string, row: number, column: number, value: number): void {
    if (!this.byProof.has(proof)) this.byProof.set(proof, []);
    this.byProof.get(proof)!.push(place(`${field} as ${value}`, row, column));
  }

  notes(): string[] {
    const notes: (readonly [string, readonly string[]])[] = [
      [
        "Kept as text, since the file does not show whether the mark is decimal or separates thousands",
        this.ambiguous,
      ],
      ...[...this.byProof].map(([{ mark, field, row, column }, places]) => {
        const name = mark === "," ? "comma" : "point";
        return [
          `Read by the decimal ${name} that another column shows, in ${place(field, row, column)}`,
          places,
        ] as const;
      }),
      ["Kept as text, since they look like positions, article numbers, dates or versions", this.names],
    ];
    return notes
      .filter(([, places]) => places.length > 0)
      .map(([what, places]) => `${what}: ${someOf(places)}.`);
  }
}
