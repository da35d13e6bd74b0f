import type { JSX } from "preact";
import { DecisionPanel } from "../../parts/decision/DecisionPanel";
import { SlimGauge } from "../../parts/decision/Gauge";
import { Player } from "../../parts/player/Player";
import { examinationAt, knowsTargets } from "../../parts/player/trace";
import { useEvidence } from "../../parts/player/useEvidence";
import { usePlayback } from "../../parts/player/usePlayback";
import { TargetControls } from "../../parts/setup/TargetControls";
import { changeSetup, setLayout } from "../../state/scenario";
import { Invitation } from "./Invitation";
import { Outcome } from "./Outcome";
import type { ViewProps } from "./view";

export function SingleRun({ run, layout, positions, children }: ViewProps): JSX.Element {
  const playback = usePlayback([run]);
  const { cursor } = playback;
  const evidence = useEvidence(run, cursor, playback.isPlaying);
  return (
    <>
      <Player
        run={run}
        playback={playback}
        positions={positions}
        evidence={evidence}
        gauge={<SlimGauge examination={examinationAt(run, cursor)} />}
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
          {cursor === 0 ? (
            <Invitation />
          ) : (
            <DecisionPanel
              trace={run}
              cursor={cursor}
              evidence={evidence}
              onHold={() => playback.seek(cursor)}
            />
          )}
        </section>
        <Outcome run={run} cursor={cursor} />
      </div>
    </>
  );
}
