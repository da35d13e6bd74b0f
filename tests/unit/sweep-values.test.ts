import { expect, test } from "vitest";
import { formatMeasured, formatSetting } from "../../www/parts/chart/format";
import { readValues, storedValues } from "../../www/screens/compare/values";

test.each([
  ["250, 500, 1,250", [250, 500, 1250]],
  ["1,000; 2,500,000.5 30", [30, 1000, 2_500_000.5]],
  ["10,000", [10_000]],
  ["250,500,1250", [250, 500, 1250]],
  ["3,1,2,3,", [1, 2, 3]],
  [" 0.004 , .5, 1e3", [0.004, 0.5, 1000]],
  ["", []],
])("%j is read as %j", (text, values) => {
  expect(readValues(text)).toEqual({ values });
});

test.each([
  ["100,200,300", "one number or several"],
  ["1,250", "Write 1250"],
  ["1,5; 2,5", "“1,5”"],
  ["1, x", "“x”"],
  ["0, 1", "“0”"],
  ["0x10, 1e999", "“0x10”"],
])("%j is refused", (text, cause) => {
  expect(readValues(text).error).toContain(cause);
});

test("bare commas in a stored list part numbers", () => {
  expect(["100,200,300", "1,2, 3", "y"].map(storedValues)).toEqual([
    [100, 200, 300],
    [1, 2, 3],
    [],
  ]);
});

test("a small value does not read as zero", () => {
  expect([0.004, 0.125, 1250.25].map(formatSetting)).toEqual(["0.004", "0.125", "1,250.25"]);
  expect([-0.00412, 1e-16, 2.345].map(formatMeasured)).toEqual(["−0.0041", "0", "2.35"]);
});
