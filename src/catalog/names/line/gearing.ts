import { normalized } from "../tokens/scan";

// A line may say how its screw is driven. "1:2" does not tell which side is the motor's, so no ratio is read from it.

const NUMBER = String.raw`\d{1,3}(?:\.\d+)?`;
const RATIO = new RegExp(
  String.raw`([A-Z.]+ |[\d.:])?(${NUMBER})(?::| : | TO | ZU )(${NUMBER})(?![\d:]|\.\d| ?(?:MM|X|PCS|ST))`,
  "g",
);
const NO_RATIO_AFTER = /^(?:SCALE|MA(?:SS)?STAB|M|ECHELLE|SCALA|DIN|ISO|POS\.?|ITEM|[\d.:]) ?$/;
const TEETH =
  /\b(\d{1,3})(?: ?(?:\/|AND|UND|ET|E|TO|AUF) ?(\d{1,3}))?[ -]?(?:T|TOOTH|TEETH|ZAE?HNEN?|DENT[SI])\b/g;
const GEAR =
  /\b(?:GEAR(?:BOX|HEAD|ED|MOTOR| BOX)|(?:BELT|GEAR|PULLEY) (?:RATIO|REDUCTION)|REDUCER|[A-Z]*(?:GETRIEBE|(?:UE?BER|UNTER)SETZ)[A-Z]*|(?:MOTO)?(?:REDUCTEUR|RIDUTTORE)|(?:RATIO|REDUCTION|RIDUZIONE|RAPPORTO?)(?: OF| DE| DI)?[ :=]+[\d./]+|[\d.]+ ?X REDUCTION|I ?= ?(?!1\b(?!\.))[\d.]+)(?![A-Z])/;

/** The words by which a line puts a gear or pulleys between motor and screw, unless it says that they run 1:1. */
export function gearingIn(text: string): string | undefined {
  const line = normalized(text);
  const ratios = [...line.matchAll(RATIO)].filter(
    ([written, before = "", , second]) =>
      !NO_RATIO_AFTER.test(before) && (written.includes(":") || second === "1"),
  );
  if (ratios.length > 0)
    return ratios
      .find(([, , a, b]) => Number(a) !== Number(b))
      ?.slice(2)
      .join(":");
  const teeth = new Set([...line.matchAll(TEETH)].flatMap((counts) => counts.slice(1).filter(Boolean)));
  return teeth.size > 1 ? `${[...teeth].join(" and ")} teeth` : GEAR.exec(line)?.[0].toLowerCase();
}
