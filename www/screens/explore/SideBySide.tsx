import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Policy } from "../../../package/bindings/types";
import { formatCount } from "../../design/format";
import { SlimGauge } from "../../parts/decision/Gauge";
import { Legend, legendFor } from "../../parts/graph/Legend";
import { Player } from "../../parts/player/Player";
import { useAppearance, usePositions } from "../../parts/player/RunGraph";
import { Tally } from "../../parts/player/Tally";
import { Transport } from "../../parts/player/Transport";
import { examinationAt, stepAt } from "../../parts/player/trace";
import { type Evidence, firstWorthOf, useEvidence } from "../../parts/player/useEvidence";
import { type Playback, usePlayback } from "../../parts/player/usePlayback";
import { useRun } from "../../parts/player/useRun";
import { POLICIES } from "../../state/policies";
import { setLayout } from "../../state/scenario";
import { raceResult } from "./raceResult";
import type { ViewProps } from "./view";
import "./SideBySide.css";

interface SideProps extends Omit<ViewProps, "children"> {
  name: string;
  playback: Playback;
  evidence: Evidence;
  /** The larger of the two sides' counts of samples. */
  most: number;
}

function Side({ name, run, layout, positions, playback, evidence, most }: SideProps): JSX.Element {
  const { cursor } = playback;
  const policy = run.setup.policy ?? run.overview?.policy;
  const named = policy ? POLICIES[policy] : { name: "…", gloss: "" };
  const { samples = 0, event } = stepAt(run, cursor) ?? {};
  return (
    <section aria-label={`${name} policy: ${named.name}`}>
      <Player
        run={run}
        positions={positions}
        playback={playback}
        evidence={evidence}
        gauge={
          <SlimGauge examination={examinationAt(run, cursor)} atFirst={firstWorthOf(evidence)} />
        }
        onMove={layout ? setLayout : undefined}
        bare
      >
        <header>
          <h2>
            {named.name} <span class="hint">{named.gloss}</span>
          </h2>
          <Tally trace={run} cursor={cursor} />
          <p class="effort" style={{ "--share": samples / Math.max(most, 1) }}>
            {most > 0 && (
              <>
                <b data-testid="samples">{formatCount(samples)}</b> samples{" "}
                {event?.kind === "finish" ? "in all" : "so far"}
              </>
            )}
          </p>
        </header>
      </Player>
    </section>
  );
}

/** Two policies in one world, on one transport. */
export function SideBySide(props: ViewProps & { rival: Policy }): JSX.Element {
  const { run, layout, positions, rival, children } = props;
  const setup = useMemo(() => ({ ...run.setup, policy: rival }), [run.setup, rival]);
  const other = useRun(run.network, setup);
  const playback = usePlayback([run, other]);
  const { cursor, length, isPlaying } = playback;
  const [first, second] = [
    useEvidence(run, cursor, isPlaying),
    useEvidence(other, cursor, isPlaying),
  ];
  const legend = legendFor(useAppearance(run, cursor, first), useAppearance(other, cursor, second));
  const most = Math.max(...[run, other].map((side) => stepAt(side, cursor)?.samples ?? 0));
  const result = cursor === length ? raceResult([run, other]) : null;
  const shared = { layout, playback, most };
  return (
    <div class="side-by-side card" data-is-over={result !== null}>
      {children}
      <Side {...shared} name="First" run={run} evidence={first} positions={positions} />
      <Side
        {...shared}
        name="Second"
        run={other}
        evidence={second}
        positions={usePositions(other, layout)}
      />
      <Legend entries={legend} />
      <div class="player-controls">
        <div role="status">
          {result && (
            <p class="race-result" data-testid="race-result">
              {result}
            </p>
          )}
        </div>
        <Transport playback={playback} />
      </div>
    </div>
  );
}
