import { partsOfFamily } from "../../src";
import { call, expectRefusal } from "../support/call";

const serial = (year, month, day) => Date.UTC(year, month - 1, day) / 86_400_000 + 25_569;
const isDay = (month, day) => month <= 12 && day <= new Date(Date.UTC(2026, month, 0)).getUTCDate();

/** What Excel stores for a typed `a/b`: a day in the locale's order, else in the other, else a month of a year. */
function typed(a, b, locale, firstYear) {
  if (!Number.isInteger(a) || !Number.isInteger(b)) return `${a}/${b}`;
  const [month, day] = locale === "US" ? [a, b] : [b, a];
  if (isDay(month, day)) return serial(2026, month, day);
  if (a <= 12 && b < 100) return serial(firstYear + ((b - firstYear + 2000) % 100), a, 1);
  return isDay(day, month) ? serial(2026, day, month) : `${a}/${b}`;
}

const sizes = partsOfFamily("speedy").filter(({ hand, part }) => hand === "RH" && !part.includes(" g"));

describe.each([
  ["US", 1930],
  ["US", 1950],
  ["European", 1930],
  ["European", 1950],
])("%s Excel with two-digit years from %i", (locale, firstYear) => {
  test("every Speedy size that is typed bare gives its own result", () => {
    const cells = sizes.map((size) => typed(size.nominal_mm, size.nominal_lead_mm, locale, firstYear));
    expect(cells.filter((cell) => typeof cell === "number").length).toBeGreaterThan(20);
    const results = (screw) => [call("SPEEDY.FPER", screw, 20), call("SPEEDY.VC", screw, 20)];
    expect(cells.map(results)).toEqual(sizes.map(({ part }) => results(part)));
  });
});

test("the model above agrees with the one serial that is known", () => {
  expect(typed(10, 50, "US", 1930)).toBe(18537);
});

test.each([0.2, 10, serial(2026, 7, 7), 18537.5, serial(1929, 8, 12)])(
  "%p gets advice on typing a size",
  (number) => {
    expectRefusal(call("SPEEDY.FPER", number, 20), "#VALUE!", "in quotes", "SGS 10/50");
  },
);

test("a date is never taken for a lead", () => {
  expectRefusal(call("SCREW.RPM", 18537, 200), "#VALUE!", "into a date");
});
