import type { JSX } from "preact";
import { plansAt, stepAt, type Trace } from "../player/trace";
import { BeliefPlot } from "../strength/BeliefPlot";
import { formatStrength } from "../strength/words";

/** What the planner believes about the strength, and at the end the truth that the world hid. */
export function Learning({ trace, cursor }: { trace: Trace; cursor: number }): JSX.Element | null {
  const beliefs = plansAt(trace, cursor).flatMap(({ belief }) => belief ?? []);
  const belief = beliefs.pop();
  const { strength: range, true_strength } = trace.setup;
  const isHidden = true_strength !== undefined || range?.low !== range?.high;
  const isOver = stepAt(trace, cursor)?.event.kind === "finish";
  const truth = isOver && isHidden ? trace.strength : undefined;
  if (!belief) {
    return truth === undefined ? null : (
      <p>This world’s strength was {formatStrength(truth)}, which the policy was not told.</p>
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
