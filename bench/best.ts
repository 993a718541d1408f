import { selectScrews } from "../src";
import { type Call, type Matrix, scattered } from "./built";
import { plainBest } from "./plain-best";
import { plainMachining } from "./plain-machining";
import { compared, elapsedMs, type Line, median, ms, requireSame, timesOnFreshInput } from "./timing";

const SPILLED = 10_000;
const FILLED_DOWN = 2000;
const ROUNDS = 30;
/** A frame at 60 Hz. */
const KEYSTROKE_MS = 16;

type Cases = [number[][], number[][], number[][]];

export function loadCases(count: number): Cases {
  return [
    scattered(count, 50, 20_000),
    scattered(count, 5, 1500, 0.4142135624),
    scattered(count, 200, 3000, 0.7320508076),
  ];
}

/** Each round has a life of its own, so that nothing learnt for one set of options serves the next. */
type Work = (cases: Cases, life: number) => unknown;

function alternatingTimes(count: number, works: readonly Work[]): number[] {
  const withLife = works.map((work) => (cases: Cases, round: number) => work(cases, 20_000 + round));
  return timesOnFreshInput(() => loadCases(count), withLife, ROUNDS);
}

function scanLine(call: Call): Line {
  const ours = (cases: Cases, life: number): Matrix =>
    call("SCREW_BEST", ...cases, [["fixed-supported"]], [[`use=transfer; life=${life}`]]);
  requireSame("SCREW.BEST", ours(loadCases(SPILLED), 10_000), plainBest(loadCases(SPILLED), 10_000));
  return compared(
    "`SCREW.BEST` with `use` on 10,000 load cases; a plain scan of the same parts",
    alternatingTimes(SPILLED, [ours, plainBest]),
    0.2,
  );
}

function machiningLine(call: Call): Line {
  const ours = (cases: Cases, life: number): Matrix =>
    call("SCREW_BEST", ...cases, [["fixed-fixed"]], [[`use=machining; life=${life}`]]);
  const cases = (): Cases => [
    scattered(SPILLED, 100, 6000),
    scattered(SPILLED, 5, 400, 0.4142135624),
    scattered(SPILLED, 400, 1500, 0.7320508076),
  ];
  requireSame("SCREW.BEST for machining", ours(cases(), 10_000), plainMachining(cases(), 10_000));
  const works = [ours, plainMachining].map(
    (work) => (given: Cases, round: number) => work(given, 20_000 + round),
  );
  return compared(
    "`SCREW.BEST` with `use=machining` on 10,000 load cases; a plain scan of the same parts and units",
    timesOnFreshInput(cases, works, ROUNDS / 6),
    0.3,
  );
}

/** A call for each row, as Excel makes them. A row that nothing passes throws. */
function filledDown(call: Call, optionsOf: (life: number, row: number) => string): Work {
  return ([loads, speeds, spans], life) =>
    loads.map((load, row) => {
      const options = [[optionsOf(life, row)]];
      try {
        return call("SCREW_BEST", [load], [speeds[row]!], [spans[row]!], [["fixed-supported"]], options);
      } catch (refusal) {
        return refusal;
      }
    });
}

function filledDownLine(call: Call, given: string, what: string): Line {
  const own = filledDown(call, (life, row) => `${given}life=${life / 4 + 15 * row}`);
  const shared = filledDown(call, (life) => `${given}life=${life}`);
  return compared(
    `\`SCREW.BEST\`${what} filled down 2,000 rows, each with its own life; with shared options`,
    alternatingTimes(FILLED_DOWN, [own, shared]),
    5,
  );
}

function keystrokeLine(): Line {
  const loadCase = { loadN: 300, speedMmS: 100, spanMm: 500, mounting: "fixed-supported" } as const;
  const select = (life: number): unknown => selectScrews(loadCase, { maker: "all", life });
  const time = median(Array.from({ length: 21 }, (_, round) => elapsedMs(() => select(1000 + round))));
  const work = "One selection over all makers, with an option just changed";
  return { work, ours: ms(time), target: `at most ${KEYSTROKE_MS} ms`, isMet: time <= KEYSTROKE_MS };
}

export function bestLines(call: Call): Line[] {
  return [
    scanLine(call),
    machiningLine(call),
    filledDownLine(call, "", ""),
    filledDownLine(call, "use=transfer; ", " with `use`"),
    keystrokeLine(),
  ];
}
