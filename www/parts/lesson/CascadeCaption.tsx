import type { JSX } from "preact";
import type { NodeId } from "../../../package/bindings/types";
import { totalCost } from "../../design/collections";
import { formatAmount, people, plural } from "../../design/format";
import { namesIn } from "../player/narration";
import { isFree, type RunAt, type Trace } from "../player/trace";
import { Caption } from "./LessonGraph";

const MOST_NAMED = 4;

function payment(trace: Trace, seeds: NodeId[]): string {
  const paid = trace.targets.filter(({ node }) => seeds.includes(node));
  const whom =
    seeds.length > MOST_NAMED ? plural(seeds.length, "target") : namesIn(trace, seeds, MOST_NAMED);
  if (paid.length === 0 || isFree(trace)) return `You tell ${whom}.`;
  const cost = formatAmount(totalCost(paid));
  return seeds.length > 1 ? `${whom} are paid ${cost} in all.` : `${whom} is paid ${cost}.`;
}

/** Empty until the last wave is on show. */
function outcome(trace: Trace, cursor: number, seeds: NodeId[]): string {
  const events = trace.steps.map(({ event }) => event);
  const [first, last] = [seeds[0], seeds.at(-1)].map((seed) =>
    events.findIndex((event) => event.kind === "seed" && event.node === seed),
  );
  const after = events.findIndex(({ kind }, at) => at > last && kind !== "wave");
  const end = after < 0 ? events.length : after;
  if (first < 0 || last < 0 || cursor < end) return "";
  const won = events
    .slice(first, end)
    .flatMap((event) => (event.kind === "wave" ? event.succeeded.map(([, head]) => head) : []));
  if (won.length === 0) return "Nobody else is convinced.";
  return `The word spreads to ${won.length > MOST_NAMED ? people(won.length) : namesIn(trace, won, MOST_NAMED)}.`;
}

interface Props extends RunAt {
  /** Those who were paid last, together. */
  seeds: NodeId[];
  /** What to say while there are none. */
  before?: string;
}

/**
 * Who was paid, and then what came of it. Waves pass too fast to be read about, so the second
 * sentence joins the first and nothing is replaced.
 */
export function CascadeCaption(props: Props): JSX.Element {
  const { trace, cursor, seeds, before } = props;
  if (seeds.length === 0)
    return (
      <Caption>{before ?? `Nobody has been ${isFree(trace) ? "picked" : "paid"} yet.`}</Caption>
    );
  return (
    <Caption>
      <span>{payment(trace, seeds)}</span>{" "}
      <span class="caption-sequel">{outcome(trace, cursor, seeds)}</span>
    </Caption>
  );
}
