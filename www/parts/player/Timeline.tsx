import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { NodeId } from "../../../package/bindings/types";
import { isolate, shortenAmong } from "../../design/format";
import { type Appearance, lookOf, NODE_ROLE_NAMES } from "../graph/appearance";
import { Swatch } from "../graph/Legend";
import { isOpenToAll, type RunAt, subjectAt, type Trace } from "./trace";
import "./Timeline.css";

/** A long list of targets shows this many, around the present one. */
const MOST_CHIPS = 24;

interface Props extends RunAt {
  appearance: Appearance;
  onSeek: (cursor: number) => void;
}

/** The cursor at which each target's turn begins, in the order of the turns. */
function turnsOf(trace: Trace): [NodeId, number | null][] {
  const { steps } = trace;
  const targets = isOpenToAll(trace) ? [] : trace.targets;
  const turns = new Map<NodeId, number | null>();
  for (const [at, { event }] of steps.entries()) {
    if ("node" in event && !turns.has(event.node)) turns.set(event.node, at + 1);
  }
  for (const { node } of targets) if (!turns.has(node)) turns.set(node, null);
  return [...turns];
}

/** A chip for each target, which shows its fate and jumps to its turn. */
export function Timeline({ trace, cursor, appearance, onSeek }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const known = useMemo(() => turnsOf(trace), [trace.steps, trace.targets]);
  // Where anyone can be chosen, a chip ahead of its turn would give the choice away.
  const turns = isOpenToAll(trace)
    ? known.filter(
        ([node]) => appearance.nodes.has(node) && lookOf(appearance, node).role !== "reached",
      )
    : known;
  const subject = subjectAt(trace, cursor);
  const place = turns.findIndex(([node]) => node === subject);
  const centre = place < 0 && cursor > 0 ? turns.length : place;
  const first = Math.max(0, Math.min(centre - MOST_CHIPS / 2, turns.length - MOST_CHIPS));
  const shown = turns.slice(first, first + MOST_CHIPS);
  const shortNames = shortenAmong(
    shown.map(([node]) => trace.network.labels[node]),
    16,
  );
  useLayoutEffect(() => {
    const chip = list.current?.querySelector<HTMLElement>("[aria-current]");
    if (!list.current || (!chip && cursor > 0)) return;
    list.current.scrollLeft = chip ? chip.offsetLeft - list.current.clientWidth / 2 : 0;
  }, [subject]);
  return (
    <ol ref={list} class="timeline" aria-label="Targets, in order">
      {shown.map(([node, turn], at) => {
        const { role } = lookOf(appearance, node);
        const name = trace.network.labels[node];
        return (
          <li key={node}>
            <button
              type="button"
              aria-label={`Go to ${isolate(name)} (${NODE_ROLE_NAMES[role]})`}
              aria-current={node === subject ? "step" : undefined}
              aria-disabled={turn === null}
              onClick={() => turn !== null && onSeek(turn)}
            >
              <Swatch entry={role} />
              {isolate(shortNames[at])}
            </button>
          </li>
        );
      })}
    </ol>
  );
}
