import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Network } from "../../package/bindings/network";
import type { NodeLook, NodeRole } from "../../www/parts/graph/appearance";
import { fit } from "../../www/parts/graph/camera";
import { layOut } from "../../www/parts/graph/layout/forces";
import { arrange } from "../../www/parts/graph/picture/arrangement";
import { marginOf } from "../../www/parts/graph/picture/drawing";
import { pictureOf } from "../../www/parts/graph/picture/picture";
import { structureOf } from "../../www/parts/graph/structure";
import { labelFaults } from "../support/labels";
import { networkFrom } from "./traces";

const VIEWS = [
  { width: 1020, height: 580, typeScale: 1 },
  { width: 560, height: 400, typeScale: 1 },
  { width: 830, height: 420, typeScale: 1.3125 },
  { width: 364, height: 290, typeScale: 1 },
];
const LATER_ROLES: NodeRole[] = ["seed", "dropped", "reached", "target"];

/** Each line is a name and then its neighbours. */
function fromLines(lines: string[][]): Network {
  const labels = [...new Set(lines.flat())];
  const pairs = lines.flatMap(([name, ...others]) =>
    others.map((other) => [name, other].map((one) => labels.indexOf(one))),
  );
  return networkFrom(labels, pairs, false);
}

const linesOf = (path: string, separator: string) =>
  readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));

/** Each newcomer befriends two of the earliest few, the same every time. */
function hubs(size: number, name: (node: number) => string): Network {
  const friend = (node: number, salt: number) => Math.floor(node * ((node * salt) % 1) ** 2);
  const friendsOf = (node: number) => [...new Set([friend(node, 0.618), friend(node, 0.755)])];
  return fromLines(
    Array.from({ length: size - 1 }, (_, at) => [at + 1, ...friendsOf(at + 1)].map(name)),
  );
}

const SAGA = "../shared/data/stormofswords.csv";
const example = (name: string) => () =>
  fromLines(linesOf(`crate/core/src/model/examples/${name}.txt`, " "));

describe.each([
  { title: "the karate club", make: example("karate"), targets: 6 },
  { title: "the karate club, all for hire", make: example("karate"), targets: 34 },
  { title: "Les Misérables", make: example("les-miserables"), targets: 10 },
  { title: "300 numbered people", make: () => hubs(300, String), targets: 37 },
  {
    title: "long names",
    make: () => hubs(100, (node) => `${node} Wolfeschlegel-Müller`),
    targets: 10,
  },
  { title: "wide letters", make: () => hubs(60, (node) => `山田太郎${node}`), targets: 20 },
  {
    title: "a star",
    make: () => fromLines([Array.from({ length: 120 }, (_, node) => `user${node}`)]),
    targets: 10,
  },
  {
    title: "A Storm of Swords",
    make: () =>
      fromLines(
        linesOf(SAGA, ",")
          .slice(1)
          .map((row) => row.slice(0, 2)),
      ),
    targets: 10,
    needs: SAGA,
  },
])("$title", ({ make, targets, needs = "." }) => {
  test.skipIf(!existsSync(needs))(
    "every target has a label, and no label is in the way",
    () => {
      const network = make();
      const { labels, tails, heads } = network;
      const { positions } = layOut({ nodeCount: labels.length, tails, heads }, () => {});
      const { outDegree } = structureOf(network);
      const hired = [...labels.keys()]
        .sort((a, b) => outDegree[b] - outDegree[a])
        .slice(0, targets);
      const looks = (roleOf: (place: number) => NodeRole) =>
        new Map(
          hired.map((node, place): [number, NodeLook] => [
            node,
            { role: roleOf(place), cost: outDegree[node] / 3 },
          ]),
        );
      const start = { nodes: looks(() => "target"), arcs: [] };
      const later = { nodes: looks((place) => LATER_ROLES[place % 4]), arcs: [], focus: hired[3] };
      for (const { typeScale, ...size } of VIEWS) {
        const shown = { network, positions, size, typeScale };
        const arranged = arrange({ ...shown, appearance: start });
        const camera = fit(arranged.bounds, size, marginOf(network, size));
        for (const appearance of [start, later]) {
          const picture = pictureOf({ ...shown, ...arranged, appearance, camera, zoom: 1 });
          const faults = labelFaults({
            view: size,
            nodes: picture.nodes.map((shape) => ({
              ...shape,
              isTarget: hired.includes(shape.node),
            })),
            labels: picture.labels.map((label) => ({ ...label, owner: label.owner?.node })),
          });
          expect(faults, `at ${size.width} px`).toEqual([]);
        }
      }
    },
    60_000,
  );
});
