import type { JSX } from "preact";
import { lazy } from "../../design/lazy";
import { embedded } from "../../design/theme";
import { Player } from "../../parts/player/Player";
import { Totals } from "../../parts/player/Totals";
import { examinationAt, isFirstTurn, isFree, knowsTargets, stepAt } from "../../parts/player/trace";
import { firstWorthOf, useEvidence } from "../../parts/player/useEvidence";
import { usePlayback } from "../../parts/player/usePlayback";
import { editTargets } from "../../state/fees";
import { setLayout } from "../../state/scenario";
import { Invitation, PITCH } from "./Invitation";
import { isFirstVisit } from "./setupShown";
import type { ViewProps } from "./view";

const DecisionPanel = lazy(
  async () => (await import("../../parts/decision/DecisionPanel")).DecisionPanel,
);
const SlimGauge = lazy(async () => (await import("../../parts/decision/Gauge")).SlimGauge);
const TargetControls = lazy(
  async () => (await import("../../parts/setup/TargetControls")).TargetControls,
);
const Ending = lazy(async () => (await import("./Ending")).Ending);
const NextSteps = lazy(async () => (await import("./NextSteps")).NextSteps);

export function SingleRun({ run, layout, positions, children }: ViewProps): JSX.Element {
  const playback = usePlayback([run]);
  const { cursor, isPlaying } = playback;
  const evidence = useEvidence(run, cursor, isPlaying);
  const isOver = run.status === "done" && stepAt(run, cursor)?.event.kind === "finish";
  const isPlain = isPlaying && isFirstTurn(run, cursor);
  return (
    <>
      <Player
        run={run}
        playback={playback}
        positions={positions}
        evidence={evidence}
        gauge={
          cursor > 0 && (
            <SlimGauge
              examination={examinationAt(run, cursor)}
              atFirst={firstWorthOf(evidence)}
              isPlain={isPlain}
              hasCount
            />
          )
        }
        ending={isOver && run.targets.length > 0 && <Ending run={run} layout={layout} />}
        onMove={layout ? setLayout : undefined}
        nodeActions={(node) =>
          knowsTargets(run) && (
            <TargetControls node={node} targets={run.targets} onChange={editTargets} />
          )
        }
      >
        {children}
      </Player>
      <div class="findings">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
        <section class="card" aria-label="This decision" tabIndex={0}>
          {isOver && !embedded && <NextSteps trace={run} onOpened={playback.playFromStart} />}
          {cursor === 0 ? (
            <Invitation trace={run} />
          ) : (
            <DecisionPanel
              trace={run}
              cursor={cursor}
              evidence={evidence}
              isPlaying={isPlaying}
              pitch={isFirstVisit.value ? PITCH : undefined}
              isPlain={isPlain}
            />
          )}
        </section>
        <section class="outcome card" aria-label={isFree(run) ? "People reached" : "Profit"}>
          <Totals trace={run} cursor={cursor} />
        </section>
      </div>
    </>
  );
}
