import type { JSX } from "preact";
import { lazy } from "../../design/lazy";
import { Player } from "../../parts/player/Player";
import { examinationAt, knowsTargets } from "../../parts/player/trace";
import { firstWorthOf, useEvidence } from "../../parts/player/useEvidence";
import { usePlayback } from "../../parts/player/usePlayback";
import { changeSetup, setLayout } from "../../state/scenario";
import { Invitation } from "./Invitation";
import { Outcome } from "./Outcome";
import type { ViewProps } from "./view";

const DecisionPanel = lazy(
  async () => (await import("../../parts/decision/DecisionPanel")).DecisionPanel,
);
const SlimGauge = lazy(async () => (await import("../../parts/decision/Gauge")).SlimGauge);
const TargetControls = lazy(
  async () => (await import("../../parts/setup/TargetControls")).TargetControls,
);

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
        gauge={
          cursor > 0 && (
            <SlimGauge examination={examinationAt(run, cursor)} atFirst={firstWorthOf(evidence)} />
          )
        }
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
            <Invitation trace={run} />
          ) : (
            <DecisionPanel
              trace={run}
              cursor={cursor}
              evidence={evidence}
              isPlaying={playback.isPlaying}
            />
          )}
        </section>
        <Outcome run={run} cursor={cursor} />
      </div>
    </>
  );
}
