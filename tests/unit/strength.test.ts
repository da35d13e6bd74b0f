import { expect, test } from "vitest";
import { shareAlong, ticksOf } from "../../www/parts/strength/scale";
import { formatOthers, readStrength, writeStrength } from "../../www/parts/strength/words";

test.each([
  ["0.7", 0.7, 0.7],
  [" 0.25 to 1.5 ", 0.25, 1.5],
  ["0.25..1.5", 0.25, 1.5],
  ["1..2", 1, 2],
  ["0,25–1,5", 0.25, 1.5],
  ["2-.5", 0.5, 2],
])("%j is a strength from %d to %d", (text, low, high) => {
  expect(readStrength(text)).toEqual({ low, high });
  expect(readStrength(writeStrength({ low, high }))).toEqual({ low, high });
});

test.each(["", "0", "-1", "1 to", "1 to 2 to 3", "lots", "1 2", "Infinity"])(
  "%j is no strength",
  (text) => expect(readStrength(text)).toBeNull(),
);

test("a strength in plain words has two digits, and no range of one number", () => {
  expect(formatOthers(0.2249, 1.31)).toBe("0.22 to 1.3 others");
  expect(formatOthers(1.001, 1.002)).toBe("1 other");
  expect(formatOthers(0, 0)).toBe("nobody else");
});

test("the axis is logarithmic, and has round ticks only where they have room", () => {
  expect(shareAlong({ low: 0.25, high: 4 }, 1)).toBeCloseTo(0.5);
  expect(shareAlong({ low: 0.25, high: 4 }, 9)).toBe(1);
  expect(ticksOf({ low: 0.25, high: 1.5 })).toEqual([0.25, 0.5, 1, 1.5]);
  expect(ticksOf({ low: 0.49, high: 1.02 })).toEqual([0.49, 1.02]);
});
