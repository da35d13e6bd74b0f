import { expect, test } from "vitest";
import {
  addEdge,
  addNode,
  type Draft,
  forceEdge,
  removeEdge,
  removeNode,
  setProbability,
  setWeight,
} from "../../www/parts/editor/edits";

function draftOf(labels: string[], arcs: number[][], directed = true, setup = {}) {
  return {
    title: "Example",
    example: { id: "figure-1", nodes: null, seed: 0 },
    network: {
      labels,
      directed,
      tails: Uint32Array.from(arcs, (arc) => arc[0]),
      heads: Uint32Array.from(arcs, (arc) => arc[1]),
      probabilities: null,
    },
    layout: Float32Array.from(labels.flatMap((_, node) => [node, 10 * node])),
    setup: { probability: "auto", targets: { table: [] }, forced: [], ...setup },
  } as unknown as Draft;
}

const arcsOf = ({ network: { labels, tails, heads } }: Draft) =>
  Array.from(tails, (tail, arc) => labels[tail] + labels[heads[arc]]);

test("deleting a node leaves everything about the others with the same people", () => {
  const before = draftOf(
    [..."abcd"],
    [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 0],
    ],
    true,
    {
      targets: {
        table: [
          { node: 3, cost: 2 },
          { node: 1, cost: 1 },
        ],
      },
      forced: [
        { tail: 0, head: 1, live: true },
        { tail: 2, head: 3, live: false },
      ],
      worth: [
        { node: 1, worth: 5 },
        { node: 2, worth: 7 },
      ],
      active: [0, 1, 3],
    },
  );
  const after = removeNode(before, 1);
  expect(arcsOf(after)).toEqual(["cd", "da"]);
  expect(after.setup).toMatchObject({
    targets: { table: [{ node: 2, cost: 2 }] },
    forced: [{ tail: 1, head: 2, live: false }],
    worth: [{ node: 1, worth: 7 }],
    active: [0, 2],
  });
  expect([...after.layout]).toEqual([0, 0, 2, 20, 3, 30]);
  expect(arcsOf(before)).toHaveLength(4);
});

test("an undirected edge is added, forced and removed as both of its arcs, in sorted order", () => {
  const edge = { tail: 2, head: 0 };
  const added = forceEdge(
    addEdge(
      draftOf(
        [..."abc"],
        [
          [0, 1],
          [1, 0],
        ],
        false,
      ),
      edge,
    ),
    edge,
    true,
  );
  expect(arcsOf(added)).toEqual(["ab", "ac", "ba", "ca"]);
  expect(added.setup.forced).toHaveLength(2);
  const removed = removeEdge(added, { tail: 0, head: 2 });
  expect([arcsOf(removed), removed.setup.forced]).toEqual([["ab", "ba"], []]);
});

test("setting one probability keeps those that a rule gave the rest", () => {
  const draft = draftOf(
    [..."abc"],
    [
      [0, 1],
      [1, 2],
    ],
  );
  const { network, setup } = setProbability(draft, { tail: 1, head: 2 }, 0.9, [0.25, 1]);
  expect([[...(network.probabilities ?? [])], setup.probability]).toEqual([[0.25, 0.9], "column"]);
});

test.each([
  [["a", "v3"], "v4"],
  [["1", "2"], "3"],
])("a new node among %j is called %s, and the example is then the reader's", (labels, name) => {
  const { network, title, example } = addNode(draftOf(labels, []), { x: 0, y: 0 });
  expect([network.labels.at(-1), title, example]).toEqual([name, "Example, edited", undefined]);
});

test("weights stay with their arcs through edits", () => {
  const path = draftOf(
    [..."abc"],
    [
      [0, 1],
      [1, 2],
    ],
  );
  const draft = { ...path, network: { ...path.network, weights: Float64Array.of(3, 7) } };
  const edited = setWeight(addEdge(draft, { tail: 0, head: 2 }), { tail: 0, head: 1 }, 4);
  expect(edited.network.weights).toEqual(Float64Array.of(4, 1, 7));
  expect(removeNode(edited, 0).network.weights).toEqual(Float64Array.of(7));
});

test("an edit of the graph leaves the rule for targets, and the one fee", () => {
  const setup = { targets: { everyone: {} }, fee: 2 };
  const draft = addNode(draftOf([..."ab"], [[0, 1]], true, setup), { x: 0, y: 0 });
  expect(removeNode(addEdge(draft, { tail: 1, head: 2 }), 0).setup).toMatchObject(setup);
});

test("a change of probability drops the luck that was set by hand", () => {
  const edge = { tail: 0, head: 1 };
  const forcedUnder = (probability: unknown) =>
    forceEdge(draftOf([..."ab"], [[0, 1]], true, { probability }), edge, true);
  expect(setProbability(forcedUnder("auto"), edge, 0, [1]).setup.forced).toEqual([]);
  expect(setWeight(forcedUnder({ tries: 0.5 }), edge, 0).setup.forced).toEqual([]);
  expect(setWeight(forcedUnder("wc"), edge, 0).setup.forced).toHaveLength(1);
});

test("seed sets keep their people and rounds when a node is deleted", () => {
  const seed_sets = [
    { name: "rounds", seeds: [1, 3, 0], rounds: [1, 2] },
    { name: "gone", seeds: [1] },
  ];
  const draft = draftOf([..."abcd"], [], true, { seed_sets, seed_set: "gone" });
  const { setup } = removeNode(draft, 1);
  expect(setup.seed_sets).toEqual([{ name: "rounds", seeds: [2, 0], rounds: [2] }]);
  expect(setup.seed_set).toBeUndefined();
});
