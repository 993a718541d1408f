import { parseDesignation } from "../../catalog/names/designation";
import { agreedProperty } from "../../catalog/lookup";
import { findName, readingOf, type ScrewName } from "../../catalog/names/name";
import type { Value } from "../../cells";
import { attempt, ScrewSheetError } from "../../errors";
import type { Language } from "../language";
import { nameDescription } from "./description";
import { type OrderField, orderField } from "./fields";

type Reading = (name: ScrewName, text: string, language: Language) => Value | undefined;

const FIELDS: Partial<Record<OrderField, Reading>> = {
  part: ({ name }) => name,
  nut_type: ({ parts }, text) => parts[0] && agreedProperty(text, parts, ({ nut_type }) => nut_type),
  hand: ({ hand }) => hand,
  length_mm: ({ lengthMm }) => lengthMm,
  accuracy: ({ accuracy }) => accuracy,
  // Our wording would drop the words that we do not know.
  description: (name, text, language) => (name.unread.length > 0 ? text : nameDescription(name, language)),
  unread: ({ unread }) => unread.join(" "),
};

/** Like `orderField`, but a line of a parts list will do too. It cannot be ordered or priced as it stands. */
export function lineField(text: string, field: OrderField, language: Language): Value {
  const ofCode = attempt(() => orderField(text, field, language));
  if (!(ofCode instanceof ScrewSheetError)) return ofCode;
  // A doubt about the length or the class leaves these fields as they are.
  const reading = ["part", "nut_type", "hand"].includes(field) ? readingOf(text) : null;
  const name = reading && !(reading instanceof ScrewSheetError) ? reading : findName(text);
  if (!name || (name.parts.length > 0 && parseDesignation(text)?.leadMm === name.leadMm)) throw ofCode;
  return FIELDS[field]?.(name, text, language) ?? "";
}
