import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Policy } from "../../../package/bindings/types";
import { Legend } from "../../parts/graph/Legend";
import { legendOf, Player } from "../../parts/player/Player";
import { usePositions } from "../../parts/player/RunGraph";
import { Tally } from "../../parts/player/Tally";
import { Transport } from "../../parts/player/Transport";
import { usePlayback } from "../../parts/player/usePlayback";
import { useRun } from "../../parts/player/useRun";
import { POLICIES } from "../../state/policies";
import { setLayout } from "../../state/scenario";
import type { ViewProps } from "./view";
import "./SideBySide.css";

/** Two policies in one world, on one transport. */
export function SideBySide(props: ViewProps & { rival: Policy }): JSX.Element {
  const { run, layout, positions, rival, children } = props;
  const setup = useMemo(() => ({ ...run.setup, policy: rival }), [run.setup, rival]);
  const other = useRun(run.network, setup);
  const sides = [
    { run, positions },
    { run: other, positions: usePositions(other, layout) },
  ];
  const playback = usePlayback([run, other]);
  return (
    <div class="side-by-side card">
      {children}
      {sides.map((side, place) => {
        const policy = side.run.setup.policy ?? side.run.overview?.policy;
        const { name, gloss } = policy ? POLICIES[policy] : { name: "…", gloss: "" };
        return (
          <section key={place} aria-label={`${place === 0 ? "First" : "Second"} policy: ${name}`}>
            <Player {...side} playback={playback} onMove={layout ? setLayout : undefined} bare>
              <header>
                <h2>
                  {name} <span class="hint">{gloss}</span>
                </h2>
                <Tally trace={side.run} cursor={playback.cursor} />
              </header>
            </Player>
          </section>
        );
      })}
      <Legend entries={legendOf(run, other)} />
      <div class="player-controls">
        <Transport playback={playback} />
      </div>
    </div>
  );
}
