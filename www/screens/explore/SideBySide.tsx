import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Policy } from "../../../package/bindings/types";
import { formatCount } from "../../design/format";
import { SlimGauge } from "../../parts/decision/Gauge";
import { Player } from "../../parts/player/Player";
import { usePositions } from "../../parts/player/RunGraph";
import { Tally } from "../../parts/player/Tally";
import { Transport } from "../../parts/player/Transport";
import { examinationAt, samplesAt } from "../../parts/player/trace";
import { useEvidence } from "../../parts/player/useEvidence";
import { type Playback, usePlayback } from "../../parts/player/usePlayback";
import { useRun } from "../../parts/player/useRun";
import { POLICIES } from "../../state/policies";
import { setLayout } from "../../state/scenario";
import type { ViewProps } from "./view";
import "./SideBySide.css";

interface SideProps extends Omit<ViewProps, "children"> {
  name: string;
  playback: Playback;
  /** The larger of the two sides' counts of samples. */
  most: number;
}

function Side({ name, run, layout, positions, playback, most }: SideProps): JSX.Element {
  const { cursor, isPlaying } = playback;
  const policy = run.setup.policy ?? run.overview?.policy;
  const named = policy ? POLICIES[policy] : { name: "…", gloss: "" };
  const samples = samplesAt(run, cursor);
  const evidence = useEvidence(run, cursor, isPlaying);
  return (
    <section aria-label={`${name} policy: ${named.name}`}>
      <Player
        run={run}
        positions={positions}
        playback={playback}
        evidence={evidence}
        gauge={<SlimGauge examination={examinationAt(run, cursor)} />}
        onMove={layout ? setLayout : undefined}
        bare
      >
        <header>
          <h2>
            {named.name} <span class="hint">{named.gloss}</span>
          </h2>
          <Tally trace={run} cursor={cursor} />
          <p class="effort" style={{ "--share": (samples ?? 0) / Math.max(most, 1) }}>
            {samples !== null && most > 0 && (
              <>
                <b data-testid="samples">{formatCount(samples)}</b> samples so far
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
  const most = Math.max(...[run, other].map((side) => samplesAt(side, playback.cursor) ?? 0));
  const shared = { layout, playback, most };
  return (
    <div class="side-by-side card">
      {children}
      <Side {...shared} name="First" run={run} positions={positions} />
      <Side {...shared} name="Second" run={other} positions={usePositions(other, layout)} />
      <div class="player-controls">
        <Transport playback={playback} />
      </div>
    </div>
  );
}
