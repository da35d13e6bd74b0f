import type { ComponentChildren, JSX } from "preact";
import { POLICIES } from "../../state/policies";
import type { Patch } from "../graph/appearance";
import { Legend, type LegendEntry, USUAL_LEGEND } from "../graph/Legend";
import { narrate } from "./narration";
import { RunGraph, type RunGraphProps, useAppearance } from "./RunGraph";
import { Timeline } from "./Timeline";
import { Transport } from "./Transport";
import type { Trace } from "./trace";
import type { Playback } from "./usePlayback";
import "./Player.css";

interface Props extends Omit<RunGraphProps, "appearance"> {
  playback: Playback;
  patches?: readonly Patch[];
  /** Goes above the graph. */
  children?: ComponentChildren;
  /** Leaves out the transport and the legend, for players that share them. */
  bare?: boolean;
}

export function legendOf(...traces: Trace[]): LegendEntry[] {
  const isFixed = traces.some(({ overview }) => overview && !POLICIES[overview.policy].isAdaptive);
  return USUAL_LEGEND.toSpliced(1, 0, ...(isFixed ? (["chosen"] as const) : []));
}

/** A run to watch: graph, legend, narration, targets and transport. */
export function Player({ playback, patches, children, bare, ...graph }: Props): JSX.Element {
  const { run } = graph;
  const { cursor, isPlaying, speed, seek } = playback;
  const appearance = useAppearance(run, cursor, patches);
  return (
    <div class="player card">
      {children}
      <RunGraph {...graph} appearance={appearance} />
      {!bare && <Legend entries={legendOf(run)} />}
      <div class="player-controls">
        {/* Fast play would flood a screen reader. */}
        <p
          class="narration"
          data-testid="narration"
          aria-live={isPlaying && speed > 1 ? "off" : "polite"}
        >
          {narrate(run, cursor)}
        </p>
        <Timeline trace={run} cursor={cursor} appearance={appearance} onSeek={seek} />
        {!bare && <Transport playback={playback} />}
      </div>
    </div>
  );
}
