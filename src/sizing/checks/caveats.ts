import { belongsTo } from "../../catalog/families";
import { mechanismOf, type Part } from "../../catalog/part";
import { canBePreloaded, preloadDragOf } from "../../catalog/properties/preload";
import { isDoubtful } from "../../catalog/properties";
import { amount, sentence, type Wording } from "../../sentence";
import { optionsWithRole, type SizingOptions } from "../options";
import { preloadInForce, preloadKindOf } from "../options/preload";
import { settingsOfUse, USES } from "../options/uses";
import { assumedBy, quantitiesOf } from "./check";
import { checksOf } from "./index";
import { longestLengthOf, nutLengthOf } from "./lengths";
import { namedThreadOf } from "./named-length";

/** The options that were given, but that no check of this part reads. */
function idleOptions(part: Part, options: SizingOptions): string[] {
  const read = checksOf(part, options)
    .flatMap(quantitiesOf)
    .flatMap((quantity) => (quantity.kind === "option" ? quantity.name : []));
  const { nut } = options;
  const isThread = mechanismOf(part) === "trap";
  return [
    ...[...optionsWithRole("factor", "accuracy"), ...(isThread ? ["duty" as const] : [])].filter(
      (name) => options[name] !== undefined && !read.includes(name),
    ),
    ...(options.preload && mechanismOf(part) !== "ball" ? ["preload"] : []),
    ...(!isThread && nut?.trap && !("type" in nut.trap) ? ["nut"] : []),
  ];
}

/** The options that choose among parts, and that a part named by the user does not meet. */
function unmetChoices(part: Part, { hand, family, process, use }: SizingOptions): string[] {
  const isGiven = (name: "family" | "process", value: unknown): boolean =>
    value !== undefined && value !== (use && USES[use].sets[name]);
  return [
    hand !== undefined && hand !== part.hand && "hand",
    isGiven("family", family) && !family!.some((group) => belongsTo(part, group)) && "family",
    isGiven("process", process) &&
      !process!.some((each) => each === "any" || each === (part.process ?? "rolled")) &&
      "process",
  ].filter((name) => name !== false);
}

export function dragText(part: Part, options: SizingOptions): Wording | false {
  const preloadN = preloadInForce(part, options.preload);
  return (
    preloadN! > 0 &&
    sentence`torque without the preload's drag of ${amount(preloadDragOf(part, preloadN!), "N·m")}`
  );
}

/** What holds of the part's own figures, whatever is calculated from them. */
export function caveatsOfPart(part: Part, { preload }: SizingOptions): Wording[] {
  const kind = preloadKindOf(part, preload);
  return [
    part.assumed,
    isDoubtful(part) && "a doubtful catalog figure (see its note)",
    part.unused_words && `not used from the name: ${part.unused_words}`,
    preload &&
      !canBePreloaded(part) &&
      mechanismOf(part) === "ball" &&
      `${kind ? "it can be had with that preload" : "it has play"}: its maker lists no preload for this nut`,
    preload === false && kind && "it is not sold without preload",
  ].filter((text) => typeof text === "string");
}

/** What no check of a part covers. */
export function caveatsOf(part: Part, options: SizingOptions): Wording[] {
  const [idle, unmet] = [idleOptions(part, options), unmetChoices(part, options)];
  return [
    mechanismOf(part) !== "ball" && "wear life not calculated",
    (namedThreadOf(part) ?? longestLengthOf(part, options)) === undefined &&
      "made in this length (no longest length is given)",
    nutLengthOf(part) === undefined && "the nut fits (its length is not given)",
    dragText(part, options),
    part.nut_form === "driven nut" && "checked as if the shaft turned, and without the nut's own bearing",
    ...caveatsOfPart(part, options),
    idle.length > 0 && `without effect on this part: ${idle.join(", ")}`,
    unmet.length > 0 && `the part does not meet the option ${unmet.join(", ")}`,
  ].filter((text): text is Wording => Boolean(text));
}

/** The defaults and inferences behind all of a part's checks, and then its caveats. */
export function assumedOf(part: Part, options: SizingOptions): Wording[] {
  const defaults = checksOf(part, options).flatMap((check) => assumedBy(check, part, options));
  const all = [settingsOfUse(options) ?? [], defaults, caveatsOf(part, options)].flat();
  return [...new Map(all.map((wording) => [String(wording), wording])).values()];
}
