import assert from "node:assert/strict";

/** Stands for any wording, which may change between releases. */
export const WORDS: string = "(any words)";
/** Stands for any number from 0 up, such as a time. */
export const AMOUNT: number = Number.NaN;

/** An estimate that has no error. */
export const exactly = (value: number) => ({ value, low: value, high: value });

function compare(expected: unknown, actual: unknown, tolerance: number, path: string) {
  const fault = `${path} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
  if (expected === WORDS) {
    assert(typeof actual === "string" && actual !== "", fault);
  } else if (typeof expected === "number") {
    assert(typeof actual === "number", fault);
    assert(Number.isNaN(expected) ? actual >= 0 : Math.abs(actual - expected) <= tolerance, fault);
  } else if (typeof expected === "object" && expected !== null) {
    assert(typeof actual === "object" && actual !== null, fault);
    if (Array.isArray(expected)) assert(Reflect.get(actual, "length") === expected.length, fault);
    for (const [key, part] of Object.entries(expected))
      compare(part, Reflect.get(actual, key), tolerance, `${path}.${key}`);
  } else {
    assert(actual === expected, fault);
  }
}

/**
 * Asserts that `actual` has all that `expected` has, and lets it have more. The compiler checks
 * the same of their types, so a field that becomes optional or nullable fails too.
 */
export function has<T>(expected: T, actual: NoInfer<T>, tolerance = 1e-9) {
  compare(expected, actual, tolerance, "the result");
}
