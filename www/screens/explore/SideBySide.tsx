import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Contestant } from "../../../package/bindings/contestants";
import { formatCount } from "../../design/format";
import { SlimGauge } from "../../parts/decision/Gauge";
import { Legend, legendFor } from "../../parts/graph/Legend";
import { Player } from "../../parts/player/Player";
import { mentionOf, profileOf } from "../../parts/player/profile";
import { useAppearance, usePositions } from "../../parts/player/RunGraph";
import { shownRival } from "../../parts/player/shownRun";
import { Totals } from "../../parts/player/Totals";
import { Transport } from "../../parts/player/Transport";
import { examinationAt, stepAt } from "../../parts/player/trace";
import { type Evidence, firstWorthOf, useEvidence } from "../../parts/player/useEvidence";
import { type Playback, usePlayback } from "../../parts/player/usePlayback";
import { useRun } from "../../parts/player/useRun";
import { playing } from "../../state/policies";
import { setLayout } from "../../state/scenario";
import { useLend } from "../../state/slot";
import { OnAverage } from "./OnAverage";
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
  const named = profileOf(run) ?? { name: "…", gloss: "" };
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
          <Totals trace={run} cursor={cursor} />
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

/** Two contestants in one world, on one transport. */
export function SideBySide(props: ViewProps & { rival: Contestant }): JSX.Element {
  const { run, layout, positions, rival, children } = props;
  const setup = useMemo(() => ({ ...run.setup, ...playing(rival) }), [run.setup, rival]);
  const other = useRun(run.network, setup);
  const otherPositions = usePositions(other, layout);
  useLend(shownRival, { run: other, positions: otherPositions });
  const playback = usePlayback([run, other]);
  const { cursor, length, isPlaying } = playback;
  const [first, second] = [
    useEvidence(run, cursor, isPlaying),
    useEvidence(other, cursor, isPlaying),
  ];
  const legend = legendFor(useAppearance(run, cursor, first), useAppearance(other, cursor, second));
  const most = Math.max(...[run, other].map((side) => stepAt(side, cursor)?.samples ?? 0));
  const result = cursor === length ? raceResult([run, other]) : null;
  const sides = [run, other].map((trace) => ({ trace, name: mentionOf(trace) }));
  const shared = { layout, playback, most };
  return (
    <div class="side-by-side card" data-model={run.setup.model} data-is-over={result !== null}>
      {children}
      <Side {...shared} name="First" run={run} evidence={first} positions={positions} />
      <Side {...shared} name="Second" run={other} evidence={second} positions={otherPositions} />
      <Legend entries={legend} />
      <div class="player-controls">
        <div role="status">
          {result && (
            <div class="race-result">
              <p data-testid="race-result">{result}</p>
              {sides[0].name !== sides[1].name && <OnAverage sides={sides} />}
            </div>
          )}
        </div>
        <Transport playback={playback} />
      </div>
    </div>
  );
}
