import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { Select, TextField } from "../../design/fields";
import {
  formatAmount,
  formatCount,
  formatPercent,
  formatTwoDigits,
  isolate,
} from "../../design/format";
import {
  ARC_ROLE_NAMES,
  describeFill,
  describeState,
  lookOf,
  WEIGHT_ROLE_NAMES,
} from "./appearance";
import type { Drawing } from "./picture/drawing";
import { arcKey, structureOf } from "./structure";

interface Props {
  drawing: Drawing;
  onNodeClick: (node: NodeId) => void;
  onArcClick?: (arc: number) => void;
}

interface TableProps extends Props {
  /** 1 for each node whose name was searched for. */
  matches: Uint8Array;
}

function NodeTable({ drawing, matches, onNodeClick }: TableProps): JSX.Element {
  const { network, appearance } = drawing;
  const { audience, fills } = appearance;
  const chances = fills
    ? ["Would join", "Only with this target"]
    : ["Would hear", "From no other target"];
  const nodes = useMemo(() => {
    const rest = [...network.labels.keys()].filter((node) => !appearance.nodes.has(node));
    return [...appearance.nodes.keys(), ...rest].filter((node) => matches[node]);
  }, [network, appearance, matches]);
  return (
    <DataTable
      caption="Nodes"
      columns={[
        "Node",
        "State",
        "Cost",
        "Can influence",
        ...(fills ? ["Friends who joined"] : []),
        ...(audience ? chances : []),
      ]}
      items={nodes}
      cells={(node) => {
        const look = lookOf(appearance, node);
        const listener = audience?.listeners.find((one) => one.node === node);
        return [
          <Button key="open" kind="quiet" onClick={() => onNodeClick(node)}>
            {isolate(network.labels[node])}
          </Button>,
          describeState(look),
          look.cost === undefined ? "" : formatAmount(look.cost),
          formatCount(structureOf(network).outDegree[node]),
          ...(fills ? [describeFill(appearance, node)] : []),
          ...(audience ? [listener?.chance, listener?.alone] : []).map((share = 0) =>
            formatPercent(Math.min(share, 1)),
          ),
        ];
      }}
    />
  );
}

function ArcTable({ drawing, matches, onArcClick }: TableProps): JSX.Element {
  const { network, appearance, probabilities } = drawing;
  const { labels, tails, heads } = network;
  const arcs = useMemo(() => {
    const found: number[] = [];
    for (let arc = 0; arc < tails.length; arc++) {
      if (matches[tails[arc]] || matches[heads[arc]]) found.push(arc);
    }
    return found;
  }, [network, matches]);
  const names = appearance.fills ? WEIGHT_ROLE_NAMES : ARC_ROLE_NAMES;
  const states = new Map(
    appearance.arcs.map(({ tail, head, role }) => [arcKey(tail, head), names[role]]),
  );
  return (
    <DataTable
      caption="Edges"
      columns={["Edge", appearance.fills ? "Weight" : "Probability", "State"]}
      items={arcs}
      cells={(arc) => {
        const name = `${isolate(labels[tails[arc]])} → ${isolate(labels[heads[arc]])}`;
        return [
          onArcClick ? (
            <Button key="open" kind="quiet" onClick={() => onArcClick(arc)}>
              {name}
            </Button>
          ) : (
            name
          ),
          probabilities ? formatTwoDigits(probabilities[arc]) : "",
          states.get(arcKey(tails[arc], heads[arc])),
        ];
      }}
    />
  );
}

const LISTS = [
  { value: "nodes", label: "Nodes" },
  { value: "edges", label: "Edges" },
];

/** The graph and its state in words, with a search by name. */
export function GraphTable(props: Props): JSX.Element {
  const { labels } = props.drawing.network;
  const [list, setList] = useState("nodes");
  const [search, setSearch] = useState("");
  const matches = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    return Uint8Array.from(labels, (label) => Number(label.toLowerCase().includes(wanted)));
  }, [labels, search]);
  const Table = list === "nodes" ? NodeTable : ArcTable;
  return (
    <div class="graph-table">
      <div class="field-pair">
        <Select label="List" value={list} choices={LISTS} onChange={setList} />
        <TextField label="Find a name" value={search} onChange={setSearch} />
      </div>
      <Table {...props} matches={matches} />
    </div>
  );
}
