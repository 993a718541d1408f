import { STUB } from "../../makers/inch-thread";
import type { Designation } from "../../makers/spelling";
import { parseDesignation } from "./designation";
import { withOwner } from "../match";
import type { Mechanism } from "../part";
import type { Line } from "./line";

/** In a 3D printer, "lead screw" and 8 mm mean a Tr thread. */
function isPrinterScrew({ kind, nominalMm }: Line): boolean {
  return (kind === undefined || kind === "any") && nominalMm === 8;
}

export function mechanismIn(line: Line): Mechanism | undefined {
  const { kind = "any" } = line;
  if (kind === "ball" || kind === "polymer") return kind;
  return (kind !== "any" && kind !== "vee") || isPrinterScrew(line) ? "trap" : undefined;
}

function threadIn({ kind, nominalMm, leadMm, pitchMm, inInches }: Line): Designation | undefined {
  if (!nominalMm || !leadMm) return undefined;
  const size = { nominalMm, leadMm, pitchMm };
  if (kind === "square") return { ...size, family: "square" };
  if (!inInches) return kind === "stub" ? undefined : { ...size, family: "trap" };
  return pitchMm ? { ...size, family: "acme", variant: kind === "stub" ? STUB : undefined } : undefined;
}

/** Another brand's screw of the same size has other figures, so a brand must be the code's own. */
function codeIn({ code, process, lengthMm }: Line, brand: string | undefined): Designation | undefined {
  const found = code === undefined ? undefined : parseDesignation(brand ? `${brand} ${code}` : code);
  if (!found?.family) return undefined;
  const owned = withOwner(Object.assign({}, found, { lengthMm }));
  return owned.model && process ? { ...owned, process } : owned;
}

/** The part to look up for a line, where it says enough to name one. A mere size of a ball screw names none. */
export function designationOf(line: Line): Designation | undefined {
  const thread = mechanismIn(line) === "trap" ? threadIn(line) : undefined;
  const found = thread ? Object.assign(codeIn(line, undefined) ?? {}, thread) : codeIn(line, line.brand);
  return found && Object.assign(found, { hand: line.hand });
}
