import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readGraph } from "../../package/index";
import { initSync as startEngine } from "../../package/wasm/engine/engine.js";
import { initSync as startFiles } from "../../package/wasm/files/files.js";

// Unbundled, the modules would fetch themselves from a file, which Node cannot do.
startEngine({ module: readFileSync("package/wasm/engine/engine_bg.wasm") });
startFiles({ module: readFileSync("package/wasm/files/files_bg.wasm") });

test("the library gives each doubt with the options for the other reading", async () => {
  const text = "person1,person2,relation\n1,2,friend\n2,3,enemy\n1,3,friend\n";
  let graph = await readGraph(text, { nodes: "id,label\n1,Ana\n2,Bo\n3,Cy\n" });
  expect(graph.doubts.map(({ about }) => about)).toEqual(["ties", "direction"]);
  for (const arcs of [2, 4]) {
    graph = await readGraph(text, graph.doubts[0].alternatives[0].options);
    expect(graph.arcs).toBe(arcs);
  }
  expect(graph).toMatchObject({ nodes: ["Ana", "Bo", "Cy"], doubts: [] });
});

test("the library offers all three directions where none is stated", async () => {
  const text = "Notes,7\nfrom,to\nAna,Bo\n";
  const { doubts, directionDoubt } = await readGraph(text, { headerRow: 2 });
  const others = (directionDoubt?.alternatives ?? []).map(({ options }) =>
    readGraph(text, options),
  );
  const readings = (await Promise.all(others)).map((graph) => [graph.arcs, graph.directionDoubt]);
  expect([doubts, ...readings]).toEqual([[], [1, null], [2, null], [1, null]]);
});

test("a misspelt name in the table of people is a doubt", async () => {
  const { doubts } = await readGraph("Anna,Boris\nBoris,Anna\n", {
    nodes: "name,cost\nAnna,1\nBorris,2\n",
  });
  expect(doubts).toMatchObject([{ about: "names", message: expect.stringContaining('"Boris"') }]);
});

test("a doubt about notes above a table leads to its header", async () => {
  const text = "Study,Year,Site\nClubs,2026,Leeds\ngiver,taker,times\nAl,Bo,2\nBo,Cy,1\nCy,Al,3\n";
  const doubt = (await readGraph(text)).doubts.find(({ about }) => about === "header");
  expect((await readGraph(text, doubt?.alternatives[0].options)).nodes).toEqual(["Al", "Bo", "Cy"]);
});
