import { expect, test } from "vitest";
import type { Setup } from "../../package/bindings/types";
import { changeUnderModel } from "../../www/state/model";

const range = { low: 0.25, high: 1.5 };
const after = (...changes: Partial<Setup>[]) =>
  changes.reduce(changeUnderModel, { setup: { strength: range } as Setup });
const [toThreshold, toCascade] = [{ model: "threshold" as const }, { model: undefined }];

test("each model gets back what the other cannot take", () => {
  const there = [toThreshold, { true_threshold: 0.5 }, { world: 3 }];
  const threshold = { model: "threshold", true_threshold: 0.5, world: 3 };
  expect(after(...there)).toEqual({ setup: threshold, setAside: { strength: range } });
  expect(after(...there, toCascade)).toEqual({
    setup: { strength: range, world: 3 },
    setAside: { true_threshold: 0.5 },
  });
  expect(after(...there, toCascade, toThreshold)).toEqual(after(...there));
});

test("a strength that is chosen meanwhile takes the range's place", () => {
  const strength = { low: 0.5, high: 0.5 };
  expect(after(toThreshold, { strength }, toCascade)).toEqual({ setup: { strength } });
});
