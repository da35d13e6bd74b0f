import type { JSX } from "preact";
import { formatTwoDigits } from "../../design/format";
import { isRange } from "../../state/model";
import { beliefsAt, type RunAt, stepAt } from "../player/trace";
import { BeliefPlot } from "../strength/BeliefPlot";

/** What the planner believes about the strength, and at the end the truth that the world hid. */
export function Learning({ trace, cursor }: RunAt): JSX.Element | null {
  const beliefs = beliefsAt(trace, cursor);
  const belief = beliefs.pop();
  const { strength: range, true_strength } = trace.setup;
  const isHidden = true_strength !== undefined || isRange(range);
  const isOver = stepAt(trace, cursor)?.event.kind === "finish";
  const truth = isOver && isHidden ? trace.strength : undefined;
  if (!belief) {
    return truth === undefined ? null : (
      <p>This world’s strength was {formatTwoDigits(truth)}, which the policy was not told.</p>
    );
  }
  return (
    <section aria-label="The planner’s belief">
      <h3 class="eyebrow">
        {isOver ? "The strength, as last believed" : "The strength of word of mouth"}
      </h3>
      <BeliefPlot belief={belief} earlier={beliefs} truth={truth} height={3} />
    </section>
  );
}
