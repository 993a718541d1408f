import { readOptions } from "../../src/input/options";
import { SIZING_OPTIONS } from "../../src/sizing/options";

const read = (grid) => readOptions(typeof grid === "string" ? [[grid]] : grid, SIZING_OPTIONS);

test.each([
  ["life=20000 h; family=ball", { life: 20000, family: ["ball"] }],
  [" LIFE = 20 000 ;; Family = carry, WMH; ", { life: 20000, family: ["carry", "wmh"] }],
  ["load factor=1,5, peak_load=2 kN", { load_factor: 1.5, peak_load: 2000 }],
  ["tension; self_locking=ja\non_request=FALSE", { tension: true, self_locking: true, on_request: false }],
  ["life=; duty=5%", { duty: 0.05 }],
  [
    [
      ["Option", "Value"],
      ["life", 5000],
      [null, null],
      [0, 0],
      ["duty", null],
      ["Tension", true],
    ],
    { life: 5000, tension: true },
  ],
  [
    [
      ["Peak load [kN]", 1.125],
      ["mean_speed (m/min)", "6"],
      ["max_torque_Nm", 3],
      ["Life:", 10],
    ],
    { peak_load: 1125, mean_speed: 100, max_torque: 3, life: 10 },
  ],
  [[["life=5"], ["hand=left"]], { life: 5, hand: "LH" }],
])("%j", (grid, expected) => expect(read(grid)).toEqual(expected));

test.each([
  ["lfe=5", /"lfe".*nearest is life/],
  ["static_saftey=2", /nearest is static_safety/],
  ["__proto__=1", /Unknown option "__proto__"/],
  ["constructor=1; toString", /Unknown option/],
  ["life=5; life=6", /twice/],
  ["life>=5", /takes "="/],
  ["life", /Option life is TRUE/],
  ["family=bal", /must be speedy/],
  ["duty=10", /"20%"/],
  [[["life", 5, 6]], /two/],
  [[[null, 5]], /without a name/],
])("%j is refused", (grid, message) => expect(() => read(grid)).toThrow(message));
