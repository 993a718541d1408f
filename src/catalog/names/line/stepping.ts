import { badInput } from "../../../errors";
import { shown } from "../../../format";
import { countWord, grammarWord, lineInCapitals, screwWord } from "../tokens/capitals";

// A line may say how its stepper is set: "T8x8, 0.9° motor, 1/32 microstepping".

export interface Stepping {
  readonly stepsPerTurn?: number;
  readonly microsteps?: number;
}

const MICROSTEPS = screwWord("microsteps");
const COUNT = String.raw`(1|2|4|5|8|10|16|20|25|32|50|64|128|256)(?!\d|\.\d| ?MM)`;
const START = String.raw`(?:^|[^A-Z\d./])`;
const PER_TURN = String.raw` ?(?:/ ?|${grammarWord("per")} )${countWord("turn")}\b`;

/** In order of trust: in "NEMA 17 microstepping 8" and "lead 8 microsteps: 16" the number before is another's. */
const MICROSTEP_FORMS = [
  String.raw`\b1/${COUNT}(?:TH)?[ -]?(?:${MICROSTEPS}|${screwWord("stepping")}\b)`,
  String.raw`${MICROSTEPS}(?: ?[:=] ?(?:1/)?| 1/| X)${COUNT}`,
  String.raw`${START}X?${COUNT} ?X?[ -]?${MICROSTEPS}(?![A-Z]|${PER_TURN})`,
  String.raw`${MICROSTEPS} ${COUNT}`,
].map((form) => new RegExp(form, "g"));
/** Where nothing is in inches, a fraction that ends a clause is the driver's setting: "SFU1605, 1.8°, 1/8". */
const BARE_FRACTION = /(?:^|[ ,;(@])1\/(2|4|8|16|32|64|128|256)(?= ?(?:$|[,;)]))/g;
const IN_INCHES = new RegExp(
  String.raw`"|\b(?:${countWord("inch")}|${screwWord("acme", "threadsPerInch")})\b|\d\/\d+ ?[-X] ?\d|${screwWord("lead", "pitch", "diameter")}:? 1\/`,
);
const HALF = new RegExp(String.raw`\b${screwWord("halfStepping")}\b`);
const FULL = new RegExp(String.raw`\b${screwWord("fullStepping")}\b`);

/** The angles that steppers are made with. Others, such as 30°, are a thread's. */
const ANGLE = new RegExp(
  String.raw`${START}(0?\.(?:36|72|9)|1\.[28]|3\.6|3\.75|7\.5) ?(?:°|${screwWord("degrees")})`,
  "g",
);
const THREAD_ANGLE = new RegExp(screwWord("threadAngle"));
const STEPS = new RegExp(
  String.raw`${START}(\d{2,6})[ -]?(?:${screwWord("motorSteps")}|${MICROSTEPS})${PER_TURN}`,
  "g",
);

/** No motor has more full steps, so a higher count includes the microsteps. */
const MOST_FULL_STEPS = 500;

function numbersIn(line: string, pattern: RegExp): number[] {
  return [...line.matchAll(pattern)].map(([, digits]) => Number(digits));
}

function microstepsIn(line: string): number[] {
  const counts = MICROSTEP_FORMS.map((form) => numbersIn(line, form)).find(({ length }) => length > 0);
  if (counts) return counts;
  if (HALF.test(line) || FULL.test(line)) return [HALF.test(line) ? 2 : 1];
  return IN_INCHES.test(line) ? [] : numbersIn(line, BARE_FRACTION);
}

/** What is `given`, else what the line says, else what is `usual`. Throws where the line's figures do not fit together. */
export function steppingOf(text: string, given: Stepping, usual: Required<Stepping>): Required<Stepping> {
  if (text === "" || (given.stepsPerTurn && given.microsteps))
    return {
      stepsPerTurn: given.stepsPerTurn ?? usual.stepsPerTurn,
      microsteps: given.microsteps ?? usual.microsteps,
    };
  const line = lineInCapitals(text);
  const counts = numbersIn(line, STEPS);
  const angles = THREAD_ANGLE.test(line) ? [] : numbersIn(line, ANGLE);
  const fullSteps =
    angles.length > 0
      ? angles.map((angle) => Math.round(360 / angle))
      : counts.filter((count) => count <= MOST_FULL_STEPS);
  const micro = microstepsIn(line);
  const stepsPerTurn = given.stepsPerTurn ?? fullSteps[0] ?? usual.stepsPerTurn;
  const microsteps = given.microsteps ?? micro[0] ?? usual.microsteps;
  const isOpen =
    (!given.stepsPerTurn && new Set(fullSteps).size > 1) ||
    (!given.microsteps && new Set(micro).size > 1) ||
    counts.some((count) => !fullSteps.includes(count) && count !== stepsPerTurn * microsteps);
  if (!isOpen) return { stepsPerTurn, microsteps };
  throw badInput(
    `lead is ${shown(text)}, which leaves the motor's steps open. Give steps_per_turn and microsteps, with 1 where the count includes them.`,
  );
}
