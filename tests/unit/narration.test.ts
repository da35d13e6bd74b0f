import { expect, test } from "vitest";
import type { TraceEvent } from "../../package/bindings/types";
import { formatBeside, formatName, formatNumber, isolate } from "../../www/design/format";
import { narrate } from "../../www/parts/player/narration";
import { ANN, BO, CY, PLANNED_RUN, plan, RUN, round, traceOf } from "./traces";

test.each([
  [1, "Next is Ann, who asks 1.5."],
  [
    2,
    "Round 1 puts the midpoint between 0.5 and 3.5. The cost, 1.5, lies inside: not settled yet.",
  ],
  [3, "Round 2 puts the midpoint between 1.75 and 2.25, all above the cost of 1.5. Settled."],
  [6, "Ann convinces Bo; 1 attempt fails."],
  [8, "Bo has been reached for free, so there is no need to pay."],
  [
    10,
    "Round 1 puts the midpoint between 1 and 3. The cost, 1.5, lies inside, but a mistake would lose little. Settled.",
  ],
  [13, "Di is turned down: what is left of the budget does not cover the cost."],
  [14, "Paying Ann reached 2 people at a cost of 1.5: a profit of 0.5."],
])("step %i", (cursor, sentence) => {
  expect(narrate(traceOf(RUN), cursor)).toBe(sentence);
});

test("amounts are people, or plain sums where people have a worth", () => {
  const look = [RUN[0], round(1, 0)];
  const setup = { value: 12 };
  expect(narrate(traceOf(look), 2)).toContain("would add 3 people, or 1 if");
  expect(narrate(traceOf(look, { setup }), 2)).toContain("would add 3, or 1 if");
  expect(narrate(traceOf(RUN, { setup }), 14)).toBe(
    "Paying Ann reached 2 people, worth 24, at a cost of 1.5: a profit of 22.5.",
  );
});

test("a loss has a real minus sign, unless it rounds to nothing", () => {
  expect([-0.5, -0.001, -1234.5].map(formatNumber)).toEqual(["−0.5", "0", "−1,235"]);
});

test("an amount is never rounded onto the mark that it is compared with", () => {
  expect(formatBeside([1.498, 2.25, 1.5], 1.5)).toEqual(["1.498", "2.25", "1.5"]);
  expect(formatBeside([1200.4, 1200], 1200)).toEqual(["1,200.4", "1,200"]);
  expect(formatBeside([0.1 + 0.2, 2 / 3], 0.3)).toEqual(["0.3", "0.67"]);
});

test("a plan says whether it has changed", () => {
  expect(narrate(traceOf(PLANNED_RUN), 1)).toBe(
    "The plan: pay Ann now, and perhaps Bo and Cy later.",
  );
  expect(narrate(traceOf(PLANNED_RUN), 5)).toBe("The plan changes: pay Di now.");
  expect(narrate(traceOf([plan([ANN], [BO, CY]), plan([CY], [BO])]), 2)).toMatch(
    /^The plan stands/,
  );
});

test("only a name that could reorder its neighbours is isolated, and it cannot break out", () => {
  expect(["Zoë", "李", "a b"].map(isolate)).toEqual(["Zoë", "李", "a b"]);
  expect(isolate("דנה")).toBe("\u2068דנה\u2069");
  expect(isolate("a\u2069\n\u202eb")).toBe("\u2068a\u00a0\u202eb\u2069");
  expect(formatName("\u202eabcdefgh", 5)).toBe("\u2068\u202eabc…\u2069");
  const labels = ["A\u202enn", "Bo", "Cy", "Di", "Eve"];
  expect(narrate(traceOf(RUN, { labels }), 1)).toBe("Next is \u2068A\u202enn\u2069, who asks 1.5.");
});

test("fees keep their cents, and the accounts add up as they are shown", () => {
  const paid: TraceEvent = { kind: "seed", node: ANN, cost: 89.75, already_active: false };
  const trace = traceOf([paid, { kind: "finish" }], { setup: { value: 200 } });
  expect(narrate(trace, 2)).toContain("worth 200, at a cost of 89.75: a profit of 110.25.");
  expect(narrate(traceOf([{ ...paid, cost: 1149.49 }]), 1)).toContain("paid 1,149.49");
});
