import type { JSX } from "preact";
import { DecisionPanel } from "../decision/DecisionPanel";
import { useReverseSets } from "../decision/ReverseSets";
import { Player } from "../player/Player";
import { knowsTargets } from "../player/trace";
import { usePlayback } from "../player/usePlayback";
import { TargetControls } from "../setup/TargetControls";
import { changeSetup, setLayout, step } from "../store/scenario";
import { Outcome } from "./Outcome";
import type { ViewProps } from "./view";

export function SingleRun({ run, layout, positions, children }: ViewProps): JSX.Element {
  const playback = usePlayback([run], step);
  const { cursor } = playback;
  const [reverseSets, patches] = useReverseSets(run, cursor);
  return (
    <>
      <Player
        {...{ run, playback, positions, patches }}
        onMove={layout ? setLayout : undefined}
        nodeActions={(node) =>
          knowsTargets(run) && (
            <TargetControls
              node={node}
              targets={run.targets}
              onChange={(table) => changeSetup({ targets: { table } })}
            />
          )
        }
      >
        {children}
      </Player>
      <div class="findings">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <section class="card" aria-label="This decision" tabIndex={0}>
          <DecisionPanel trace={run} cursor={cursor}>
            {reverseSets}
          </DecisionPanel>
        </section>
        <Outcome {...{ run, cursor }} />
      </div>
    </>
  );
}
