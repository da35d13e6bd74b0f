import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ForcedArc, NodeId } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Select } from "../../design/fields";
import { useShortcuts } from "../../design/useShortcuts";
import { isThreshold } from "../../state/model";
import {
  canRedo,
  canUndo,
  type OpenScenario,
  openScenario,
  redo,
  setLayout,
  undo,
} from "../../state/scenario";
import type { ArcLook } from "../graph/appearance";
import { boundsOf, type Point, type Positions } from "../graph/camera";
import { Legend } from "../graph/Legend";
import { structureOf } from "../graph/structure";
import { appearanceAt } from "../player/appearance";
import { RunGraph } from "../player/RunGraph";
import { knowsTargets } from "../player/trace";
import type { Run } from "../player/useRun";
import { addEdge, addNode, type Draft, type Edge, findArc, isAlong } from "./edits";
import { EdgeForm, GraphForm, NodeForm } from "./forms";
import { TargetOrder } from "./TargetOrder";
import "./Editor.css";

/** The room over which the nodes of a graph that has no edges yet are spread. */
const BLANK_SIZE = 260;

interface Props {
  scenario: OpenScenario;
  run: Run;
  layout: Positions;
  /** Goes above the graph. */
  children: ComponentChildren;
}

type Selection = { node: NodeId; isConnecting?: boolean } | Edge | null;

function lookOfForced({ tail, head, live }: ForcedArc): ArcLook {
  return { tail, head, role: live ? "live" : "blocked" };
}

/** The point of a grid over the drawing that is furthest from every node. */
function emptiestSpot({ layout, network }: Draft): Point {
  const bounds = boundsOf(layout);
  const [across, down] = [bounds.right - bounds.left, bounds.bottom - bounds.top];
  const least = network.tails.length === 0 ? BLANK_SIZE : 0;
  const width = Math.max(least, across || down);
  const height = Math.max(least, down || across);
  const [left, top] = [bounds.left - (width - across) / 2, bounds.top - (height - down) / 2];
  const spots = Array.from({ length: 81 }, (_, at) => {
    const [x, y] = [left + (width * (at % 9)) / 8, top + (height * Math.floor(at / 9)) / 8];
    const distances = layout.map((_, i) =>
      i % 2 ? Infinity : Math.hypot(layout[i] - x, layout[i + 1] - y),
    );
    return { x, y, room: Math.min(...distances) };
  });
  return spots.reduce((best, spot) => (spot.room > best.room ? spot : best));
}

/** The graph and a panel, to change a small network by hand. */
export function Editor({ scenario, run, layout, children }: Props): JSX.Element {
  const { network, setup } = scenario;
  const { labels, tails, heads, directed } = network;
  const draft: Draft = { ...scenario, layout };
  // An edit of the targets starts from those on show, so it must wait until they are known.
  const isReady = knowsTargets(run);
  const [selection, select] = useState<Selection>(null);
  // Undoing can take away what was selected.
  const picked =
    selection && "node" in selection && selection.node < labels.length ? selection : null;
  const edge =
    selection && "tail" in selection && findArc(network, selection) >= 0 ? selection : null;
  useShortcuts({ "Mod+z": undo, "Mod+Shift+z": redo, "Mod+y": redo, Escape: () => select(null) });

  const edgeAt = (arc: number): Edge => ({ tail: tails[arc], head: heads[arc] });
  const add = (at: Point): void => {
    if (!isReady) return;
    openScenario(addNode(draft, at));
    select({ node: labels.length });
  };
  const pick = (node: NodeId): void => {
    if (!isReady) return;
    const link =
      picked?.isConnecting && picked.node !== node ? { tail: picked.node, head: node } : null;
    if (link && findArc(network, link) < 0) openScenario(addEdge(draft, link));
    select(link ?? { node });
  };
  const appearance = useMemo(
    () => ({
      ...appearanceAt(run, 0),
      arcs: isThreshold(setup) ? [] : setup.forced.map(lookOfForced),
      focus: picked?.node,
      selectedArc: edge,
    }),
    [network, setup, run.targets, picked, edge],
  );
  const edges = [...structureOf(network).edges];
  const edgeChoices = edges.map((arc) => ({
    value: arc,
    label: `${labels[tails[arc]]} ${directed ? "→" : "–"} ${labels[heads[arc]]}`,
  }));
  return (
    <>
      <div class="player card">
        {children}
        <RunGraph
          run={run}
          appearance={appearance}
          positions={layout}
          holdStill
          onMove={setLayout}
          onNodeClick={pick}
          onArcClick={(arc) => select(edgeAt(arc))}
          onBackgroundClick={(at) => (picked?.isConnecting ? select(null) : add(at))}
        />
        <Legend entries={isThreshold(setup) ? ["target"] : ["target", "live", "blocked"]} />
        <div class="player-controls">
          <p class="narration" aria-live="polite">
            {picked?.isConnecting
              ? `Now pick the node that ${labels[picked.node]} can influence.`
              : picked || edge
                ? "Change it under “Edit”, or pick something else."
                : "Pick a node or an edge to change it, or an empty spot to add a node."}
          </p>
        </div>
      </div>
      <section class="editor card stack" aria-label="Editor" inert={!isReady}>
        <div class="row">
          <h2>Edit</h2>
          <Button icon="plus" onClick={() => add(emptiestSpot(draft))}>
            Add a node
          </Button>
          <Button icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
          <Button icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
        </div>
        <GraphForm key={scenario.title} draft={draft} />
        <div class="field-pair">
          <Select
            label="Node"
            value={picked?.node ?? -1}
            choices={[
              { value: -1, label: "Pick one" },
              ...labels.map((label, value) => ({ value, label })),
            ]}
            onChange={(node) => (node < 0 ? select(null) : pick(node))}
          />
          <Select
            label="Edge"
            value={edges.find((arc) => edge && isAlong(network, edge, edgeAt(arc))) ?? -1}
            choices={[{ value: -1, label: "Pick one" }, ...edgeChoices]}
            onChange={(arc) => select(arc < 0 ? null : edgeAt(arc))}
          />
        </div>
        {picked && (
          <NodeForm
            draft={draft}
            node={picked.node}
            targets={run.targets}
            isConnecting={picked.isConnecting === true}
            onConnect={() => select({ ...picked, isConnecting: !picked.isConnecting })}
            onRemoved={() => select(null)}
          />
        )}
        {edge && <EdgeForm draft={draft} edge={edge} probabilities={run.probabilities} />}
        <h3>Targets, in the order examined</h3>
        <TargetOrder draft={draft} targets={run.targets} />
      </section>
    </>
  );
}
