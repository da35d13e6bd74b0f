import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import { formatCount, formatName, shortenAmong } from "../../design/format";

const MOST_NODES = 8;
const [WIDTH, HEIGHT, RADIUS, DOT] = [340, 190, 68, 6];

/** The first person and those nearest to them, in the order of their numbers. */
function nearFirst({ labels, tails, heads }: Network, first: number): number[] {
  const near = new Set([first]);
  for (let size = 0; size < near.size && near.size < MOST_NODES; ) {
    size = near.size;
    const known = new Set(near);
    for (let arc = 0; arc < tails.length && near.size < MOST_NODES; arc++) {
      if (known.has(tails[arc]) || known.has(heads[arc])) near.add(tails[arc]).add(heads[arc]);
    }
  }
  for (let node = 0; node < labels.length && near.size < MOST_NODES; node++) near.add(node);
  return [...near].sort((a, b) => a - b);
}

function sketchOf(network: Network, first: number): { nodes: number[]; arcs: number[][] } {
  const nodes = nearFirst(network, first);
  const arcs: number[][] = [];
  for (const [arc, tail] of network.tails.entries()) {
    const from = nodes.indexOf(tail);
    const to = from < 0 ? -1 : nodes.indexOf(network.heads[arc]);
    if (to >= 0) arcs.push([from, to]);
  }
  return { nodes, arcs };
}

interface Props {
  network: Network;
  /** The two names in the question on direction. */
  example: string[];
}

/** A few of the people on a ring, so that a change to the reading shows at once. */
export function Sketch({ network, example }: Props): JSX.Element {
  const { labels } = network;
  const { nodes, arcs } = useMemo(
    () => sketchOf(network, Math.max(0, labels.indexOf(example[0]))),
    [network],
  );
  const names = shortenAmong(
    nodes.map((node) => labels[node]),
    13,
  );
  const spot = (place: number, radius = RADIUS): [number, number] => {
    const angle = (2 * Math.PI * place) / nodes.length;
    return [-radius * Math.cos(angle), -radius * Math.sin(angle)];
  };
  const isAsked = (...places: number[]): boolean =>
    places.every((place) => example.includes(labels[nodes[place]]));
  const arrow = ([from, to]: number[]): JSX.Element => {
    const [[x, y], [toX, toY]] = [spot(from), spot(to)];
    const length = Math.hypot(toX - x, toY - y) - DOT - 2;
    const degrees = (Math.atan2(toY - y, toX - x) * 180) / Math.PI;
    return (
      <path
        key={`${from} ${to}`}
        class={isAsked(from, to) ? "asked" : undefined}
        transform={`translate(${x} ${y}) rotate(${degrees})`}
        d={`M${DOT + 2} 0H${length}l-6 -2.5v5l6 -2.5`}
      />
    );
  };
  const person = (node: number, place: number): JSX.Element => {
    const [[x, y], [textX, textY]] = [spot(place), spot(place, RADIUS + 14)];
    const anchor = Math.abs(x) < 1 ? "middle" : x < 0 ? "end" : "start";
    return (
      <g key={node} class={isAsked(place) ? "asked" : undefined}>
        <circle cx={x} cy={y} r={DOT} />
        <text x={textX} y={textY} dy="0.35em" text-anchor={anchor}>
          {formatName(names[place], Infinity)}
        </text>
      </g>
    );
  };
  return (
    <figure class="sketch">
      <svg
        role="img"
        aria-label="A sketch of the network as it is read now"
        viewBox={`${-WIDTH / 2} ${-HEIGHT / 2} ${WIDTH} ${HEIGHT}`}
      >
        {arcs.map(arrow)}
        {nodes.map(person)}
      </svg>
      {nodes.length < labels.length && (
        <figcaption class="hint">
          {nodes.length} of the {formatCount(labels.length)} people
        </figcaption>
      )}
    </figure>
  );
}
