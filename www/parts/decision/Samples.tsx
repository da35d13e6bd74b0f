import type { JSX } from "preact";
import type { NodeId, ReverseSet } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { formatCount, plural } from "../../design/format";
import { isThreshold } from "../../state/model";
import { nameIn, namesIn } from "../player/narration";
import type { Trace } from "../player/trace";
import type { Evidence } from "../player/useEvidence";
import "./Samples.css";

function describeSet(set: ReverseSet, trace: Trace, target: NodeId): string {
  const { root, arcs, mark } = set;
  const [asked, name] = [root, target].map((node) => nameIn(trace, node));
  const tellers = arcs.map(([tail]) => tail);
  const others = namesIn(trace, tellers);
  const holdsTarget = root === target || tellers.includes(target);
  const meaning = {
    hit: `That holds ${name}: a hit.`,
    covered: `That holds ${name} and a rival: a hit for the front only.`,
    miss: holdsTarget
      ? "That holds someone who is chosen already: a miss."
      : `That does not hold ${name}: a miss.`,
  }[mark];
  if (!isThreshold(trace.setup))
    return `${asked} would hear from ${others || "nobody else"}. ${meaning}`;
  const way = others ? `goes back from ${asked} to ${others}` : `ends where it starts, at ${asked}`;
  return `The walk ${way}. ${meaning}`;
}

interface Props {
  trace: Trace;
  target: NodeId;
  evidence: Evidence;
}

/** How many of a round's RR sets were hits, and a way to see a hit or a miss on the graph. */
export function Samples({ trace, target, evidence }: Props): JSX.Element {
  const { poll, walk, show } = evidence;
  const offer = (label: string, isMiss: boolean): JSX.Element => {
    const sets = poll?.sets.filter(({ mark }) => (mark === "miss") === isMiss) ?? [];
    const place = sets.findIndex(
      ({ number, root }) => number === walk?.set.number && root === walk.set.root,
    );
    return (
      <Button disabled={sets.length === 0} onClick={() => show(sets[(place + 1) % sets.length])}>
        {label}
      </Button>
    );
  };
  const { front = 0, sets = 0 } = poll?.tallies ?? {};
  return (
    <div class="samples">
      <p class="hint" data-testid="hits">
        {poll?.tallies &&
          `The front comes from ${plural(front, "hit")} in ${formatCount(sets)} RR sets.`}
      </p>
      <div class="row">
        {offer("Show a hit", false)}
        {offer("Show a miss", true)}
      </div>
      <p class="hint" data-testid="sample" aria-live="polite">
        {walk && describeSet(walk.set, trace, target)}
      </p>
    </div>
  );
}
