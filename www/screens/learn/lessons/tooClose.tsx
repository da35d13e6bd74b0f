import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Button } from "../../../design/Button";
import { formatNumber } from "../../../design/format";
import { Gauge } from "../../../parts/decision/Gauge";
import { Samples } from "../../../parts/decision/Samples";
import { type Board, type Boards, nodeNamed, withCost } from "../../../parts/lesson/boards";
import { LessonGraph, UnderGraph } from "../../../parts/lesson/LessonGraph";
import { type Reply, StoryLayout } from "../../../parts/lesson/StoryLayout";
import { Term } from "../../../parts/lesson/Term";
import { useTrace } from "../../../parts/lesson/useEngine";
import { narrate } from "../../../parts/player/narration";
import { useAppearance } from "../../../parts/player/RunGraph";
import { examinationAt } from "../../../parts/player/trace";
import { useEvidence } from "../../../parts/player/useEvidence";

/** Almost exactly Ed's midpoint. */
const COST = 1.2;
/** In people. The usual one is too coarse for a village. */
const FLOOR = 0.25;

function closeCall(village: Board): Board {
  const { setup, ...rest } = withCost(village, nodeNamed(village, "Ed"), COST);
  return {
    ...rest,
    setup: { ...setup, policy: "hatp", accuracy: { ...setup.accuracy, floor: FLOOR } },
  };
}

export function TooCloseToCall({ village }: Boards): JSX.Element {
  const board = useMemo(() => closeCall(village), [village]);
  const trace = useTrace(board);
  const [rounds, setRounds] = useState(0);
  // The first step names the target.
  const cursor = 1 + rounds;
  const examination = examinationAt(trace, cursor);
  const evidence = useEvidence(trace, cursor, false);
  const isSettled = rounds === examination?.allRounds.length;
  const reply = (): Reply | null => {
    if (rounds === 0) return null;
    if (!isSettled) return { tone: "note", text: narrate(trace, cursor) };
    const text = (
      <>
        The band still crosses the cost, but only inside the amber zone, where paying and turning
        down earn nearly the same. So HATP stops and goes by its best guess. That zone is its{" "}
        <Term of="tolerance" />.
      </>
    );
    return { tone: "done", text };
  };
  return (
    <StoryLayout
      title="Too close to call"
      task="Draw round after round. When would you stop?"
      picture={
        <>
          <LessonGraph
            board={board}
            appearance={useAppearance(trace, cursor)}
            audience={evidence.audience}
            walk={evidence.walk}
          />
          <UnderGraph>
            {examination && (
              <>
                <div class="with-gauge midpoint-first">
                  <Gauge examination={examination} tallies={evidence.poll?.tallies} />
                </div>
                <div class="if-there-is-room">
                  {rounds > 0 && (
                    <Samples trace={trace} target={examination.node} evidence={evidence} />
                  )}
                </div>
              </>
            )}
          </UnderGraph>
        </>
      }
      controls={
        <Button
          icon="dice"
          disabled={!examination || isSettled}
          onClick={() => setRounds(rounds + 1)}
        >
          Draw a larger round
        </Button>
      }
      reply={reply()}
      formulas={[
        [
          String.raw`\left| \frac{f + r}{2} - c \right| \le \frac{n\zeta + \varepsilon c}{1 - \varepsilon}`,
          "With its errors at their smallest, HATP can be wrong only about a midpoint this near the cost c.",
        ],
      ]}
    >
      <p>
        Back in the village, Ed now asks {formatNumber(COST)}, which is almost exactly the{" "}
        <Term of="midpoint" />. <Term of="HATP" /> draws ever larger rounds of RR sets, and each
        narrows the band. But will it ever clear the cost?
      </p>
    </StoryLayout>
  );
}
