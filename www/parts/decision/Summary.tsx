import type { JSX } from "preact";
import { formatList, isInMoney, plural } from "../../design/format";
import { embedded } from "../../design/theme";
import { isThreshold } from "../../state/model";
import { useAnswer } from "../../state/useAnswer";
import { nameIn } from "../player/narration";
import { profileOf } from "../player/profile";
import { isFree, seedsAt, type Trace } from "../player/trace";
import { Fates } from "./Fates";
import { Learning } from "./Learning";

/** How much of this world's luck was drawn, and how much was set by hand. */
function describeLuck({ network, setup }: Trace): string {
  if (setup.true_threshold !== undefined)
    return "Everyone has the same threshold, which no policy was told, so nothing was left to luck.";
  if (isThreshold(setup)) return "This was one draw of everyone’s threshold.";
  const { length } = setup.forced;
  if (length === 0) return "This was one draw of luck.";
  return length >= network.tails.length
    ? "The luck of this world was set by hand."
    : `The luck on ${plural(length, "link")} was set by hand, and the rest was drawn.`;
}

/** A finished run, target by target. */
export function Summary({ trace }: { trace: Trace }): JSX.Element {
  const paid = new Set(seedsAt(trace));
  const seeds = [...paid].map((node) => nameIn(trace, node));
  const free = isFree(trace);
  // The first screen has no chart, and so need not load their code.
  const charting = useAnswer(() => import("../player/ProfitChart"), []).value;
  return (
    <>
      <h2>
        {seeds.length} of {plural(trace.targets.length, "target")} {free ? "picked" : "paid"}
      </h2>
      <p>
        Seeds: <strong data-testid="seeds">{formatList(seeds, 12) || "none"}</strong>
      </p>
      <Learning trace={trace} cursor={trace.steps.length} />
      {(trace.steps.at(-1)?.profit ?? 0) < 0 && (
        <p>
          A loss can happen: seeds are paid first, and here their cascades fell short.
          {"top" in trace.setup.targets &&
            trace.setup.fee === undefined &&
            trace.setup.strength === undefined &&
            " Margins are thin, as these costs add up to about what all the targets reach on average."}
        </p>
      )}
      {seeds.length === 0 &&
      !["nothing", "connections"].includes(profileOf(trace)?.evidence ?? "nothing") &&
      trace.setup.at_most !== 0 ? (
        <p>
          No target {trace.setup.budget !== undefined && "that can be afforded "}is expected to
          repay the cost.{" "}
          {!isInMoney(trace.setup) && !embedded && (
            <>
              Here costs count in people reached. If yours are in money, say what one person is
              worth in <a href="#/campaign">Campaign</a>.
            </>
          )}
        </p>
      ) : (
        <p class="hint">
          {describeLuck(trace)}{" "}
          {trace.setup.true_threshold === undefined && !embedded && (
            <>
              Press “New world” in the set-up to draw another, or{" "}
              <a href="#/compare">try many at once</a>.
            </>
          )}
        </p>
      )}
      {charting && <charting.ProfitChart steps={trace.steps} isFree={free} />}
      <Fates trace={trace} cursor={trace.steps.length} />
    </>
  );
}
