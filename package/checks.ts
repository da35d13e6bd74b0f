// JSON would drop a misspelt key and turn NaN into null, so both are refused before they reach it.

type Test = (value: unknown) => boolean;
/** What each field must be, in words and as a test. */
export type Rules = Record<string, [wanted: string, Test]>;

const isNumber: Test = (value) => typeof value === "number" && Number.isFinite(value);
const isWhole: Test = (value) => Number.isSafeInteger(value) && Number(value) >= 0;

export const NUMBER: Rules[string] = ["a finite number", isNumber];
export const WHOLE: Rules[string] = ["a whole number from 0", isWhole];
export const TEXT: Rules[string] = ["a string", (value) => typeof value === "string"];
export const FLAG: Rules[string] = ["true or false", (value) => typeof value === "boolean"];
export const LIST: Rules[string] = ["an array", Array.isArray];
export const FUNCTION: Rules[string] = ["a function", (value) => typeof value === "function"];
export const SIGNAL: Rules[string] = ["an AbortSignal", (value) => value instanceof AbortSignal];

export const OBJECT: Rules[string] = [
  "an object",
  (value) => typeof value === "object" && value !== null,
];
export const NULL: Rules[string] = ["null", (value) => value === null];

export function either(first: Rules[string], second: Rules[string]): Rules[string] {
  return [`${first[0]} or ${second[0]}`, (value) => first[1](value) || second[1](value)];
}

/** Any field may be undefined, unless it is `required`. */
export function check(fields: object, rules: Rules, required: string[] = []): void {
  if (typeof fields !== "object" || fields === null)
    throw new TypeError(`expected an object with ${Object.keys(rules).join(", ")}`);
  const missing = required.find((name) => Reflect.get(fields, name) === undefined);
  if (missing) throw new TypeError(`${missing} is missing`);
  for (const [name, value] of Object.entries(fields)) {
    if (!Object.hasOwn(rules, name))
      throw new TypeError(`there is no setting "${name}": use ${Object.keys(rules).join(", ")}`);
    const [wanted, holds] = rules[name];
    if (value !== undefined && !holds(value))
      throw new TypeError(`${name} must be ${wanted}, not ${String(value)}`);
  }
}
