import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { Legend, legendFor } from "../graph/Legend";
import { captionAt } from "./captions";
import { narrate } from "./narration";
import { overtimeFor } from "./pace";
import { RunGraph, type RunGraphProps, useAppearance } from "./RunGraph";
import { sceneAt } from "./scenes";
import { Timeline } from "./Timeline";
import { Transport } from "./Transport";
import type { Evidence } from "./useEvidence";
import type { Playback } from "./usePlayback";
import "./Player.css";

interface Props extends Omit<RunGraphProps, "appearance"> {
  playback: Playback;
  evidence: Evidence;
  /** Goes above the graph. */
  children?: ComponentChildren;
  /** Goes under the legend. */
  gauge?: ComponentChildren;
  /** Shares the room of the graph, once the run is over. */
  ending?: ComponentChildren;
  /** Leaves out the legend, the targets and the transport, for players that share theirs. */
  bare?: boolean;
}

/** A run to watch: graph, legend, narration, targets and transport. */
export function Player({
  playback,
  evidence,
  children,
  gauge,
  ending,
  bare,
  ...graph
}: Props): JSX.Element {
  const { run } = graph;
  const { cursor, isPlaying, speed, seek } = playback;
  const appearance = useAppearance(run, cursor, evidence);
  // Evidence that comes late must not replace a sentence that is being read.
  const caption = useMemo(
    () => isPlaying && captionAt(run, cursor, evidence.blame ?? evidence.rise),
    [run.setup, sceneAt(run, Math.min(cursor, run.steps.length))?.first, isPlaying],
  );
  useLayoutEffect(() => {
    if (caption) playback.linger(overtimeFor(run, cursor, caption));
  }, [caption]);
  return (
    <div class="player card" data-has-ending={Boolean(ending)} data-model={run.setup.model}>
      {children}
      <div class="player-stage">
        <RunGraph {...graph} appearance={appearance} setup={run.setup} />
        {!bare && <Legend entries={legendFor(appearance)} />}
        {ending}
      </div>
      <div class="player-gauge">{gauge}</div>
      <div class="player-controls">
        {/* Fast play would flood a screen reader. */}
        <p
          class="narration"
          data-testid="narration"
          aria-live={isPlaying && speed > 1 ? "off" : "polite"}
        >
          {isPlaying ? caption : narrate(run, cursor, evidence.blame)}
        </p>
        {!bare && (
          <>
            <Timeline trace={run} cursor={cursor} appearance={appearance} onSeek={seek} />
            <Transport playback={playback} />
          </>
        )}
      </div>
    </div>
  );
}
