import { expect, test } from "vitest";
import { evidenceCursor, questionAt } from "../../www/parts/player/evidence";
import { examinationAt, seedsAt, subjectAt } from "../../www/parts/player/trace";
import { ANN, BO, CY, DI, PLANNED_RUN, RUN, round, traceOf } from "./traces";

const trace = traceOf(RUN);

test("the subject lasts from a target's turn to the next, and ends with the run", () => {
  expect([0, 1, 7, 8, 11, 14].map((cursor) => subjectAt(trace, cursor))).toEqual([
    null,
    ANN,
    ANN,
    BO,
    CY,
    null,
  ]);
  expect([4, 5, 14].map((cursor) => seedsAt(trace, cursor))).toEqual([[], [ANN], [ANN]]);
});

test("an examination shows no round and no verdict before its time", () => {
  const seen = [1, 2, 3, 4, 7].map((cursor) => examinationAt(trace, cursor));
  expect(seen.map((one) => one?.rounds.length)).toEqual([0, 1, 2, 2, 2]);
  expect(seen.map((one) => one?.verdict?.select)).toEqual([
    undefined,
    undefined,
    undefined,
    true,
    true,
  ]);
  expect(seen[0]?.allRounds).toHaveLength(2);
  expect(examinationAt(trace, 8)).toBeNull();
});

test("evidence is on show from a round to its verdict", () => {
  expect([1, 2, 3, 4, 5, 13].map((cursor) => evidenceCursor(trace, cursor))).toEqual([
    null,
    2,
    3,
    3,
    null,
    null,
  ]);
});

test("a round is set against the targets that are still open, on what is left", () => {
  expect(questionAt(trace, 2).seeding).toEqual({
    seeds: [ANN],
    gone: [],
    chosen: [],
    rivals: [BO, CY, DI],
  });
  expect(questionAt(trace, 10).seeding).toEqual({
    seeds: [CY],
    gone: [ANN, BO],
    chosen: [],
    rivals: [DI],
  });
});

test("a fixed set's choices are taken as paid, and simple greedy has no rivals", () => {
  const choosing = [...RUN.slice(0, 4), RUN[8]];
  const [double, simple] = [round(1, 9), { ...round(1, 9), rear: null }].map(
    (look) => questionAt(traceOf([...choosing, look]), 6).seeding,
  );
  expect(double).toEqual({ seeds: [CY], gone: [], chosen: [ANN], rivals: [BO, DI] });
  expect(simple).toEqual({ ...double, rivals: [] });
});

test("a plan sets those paid now against those planned for later", () => {
  expect(questionAt(traceOf(PLANNED_RUN), 1).seeding).toEqual({
    seeds: [ANN],
    gone: [],
    chosen: [],
    rivals: [BO, CY],
  });
});
