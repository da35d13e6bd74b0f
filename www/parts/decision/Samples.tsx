import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Mark, NodeId, ReverseSet } from "../../../package/bindings/types";
import { formatList } from "../../design/format";
import { prefersStillness } from "../../design/motion";
import { nameIn } from "../player/narration";
import type { Trace } from "../player/trace";
import type { Evidence } from "../player/useEvidence";
import "./Samples.css";

const FALL_MILLISECONDS = 450;
const MARK_NAMES: Record<Mark, string> = { hit: "hit", covered: "shared hit", miss: "miss" };

function describe({ root, arcs, mark }: ReverseSet, trace: Trace, target: NodeId): string {
  const [asked, name] = [root, target].map((node) => nameIn(trace, node));
  const tellers = arcs.map(([tail]) => tail);
  const others = formatList(
    tellers.map((node) => nameIn(trace, node)),
    3,
  );
  const holdsTarget = root === target || tellers.includes(target);
  const meaning = {
    hit: `That holds ${name} and no other target: a hit.`,
    covered: `That holds ${name} and a rival: a hit for the front only.`,
    miss: holdsTarget
      ? "One of them is chosen already: a miss."
      : `That does not hold ${name}: a miss.`,
  }[mark];
  return `Here ${asked} would hear from ${others || "nobody else"}. ${meaning}`;
}

/** Once a set has grown, it falls from its root on the graph to the end of the bar that counts it. */
function useFall({ walk }: Evidence, token: HTMLElement | null): void {
  useEffect(() => {
    const tally =
      walk?.mark === "hit" ? ".gauge-row.rear .gauge-bar" : ".gauge-row.front .gauge-bar";
    const [root, bar] = [".walk-root", tally].map((part) =>
      document.querySelector(part)?.getBoundingClientRect(),
    );
    if (!walk || walk.mark === "miss" || !token || !root || !bar || prefersStillness()) return;
    if (bar.bottom > innerHeight) return;
    token.dataset.mark = walk.mark ?? "";
    token.animate(
      [
        {
          opacity: 1,
          scale: 1.3,
          translate: `${root.x + root.width / 2}px ${root.y + root.height / 2}px`,
        },
        { opacity: 1, scale: 0.7, translate: `${bar.right}px ${bar.y + bar.height / 2}px` },
      ],
      { delay: walk.milliseconds * 0.7, duration: FALL_MILLISECONDS, easing: "ease-in-out" },
    );
  }, [walk]);
}

interface Props {
  trace: Trace;
  target: NodeId;
  evidence: Evidence;
  /** Called when the reader picks a set. */
  onHold?: () => void;
}

/** A button for each RR set on offer, and what the one on show found. */
export function Samples({ trace, target, evidence, onHold }: Props): JSX.Element {
  const { poll, walk, hold } = evidence;
  const token = useRef<HTMLSpanElement>(null);
  useFall(evidence, token.current);
  return (
    <div class="samples">
      <div class="row">
        <span class="hint">A few samples</span>
        {poll?.sets.map((set, place) => (
          <button
            key={place}
            type="button"
            class="sample"
            data-mark={set.mark}
            aria-label={`Sample ${place + 1}: ${MARK_NAMES[set.mark]}`}
            aria-pressed={set === walk?.set}
            onClick={() => {
              hold(place);
              onHold?.();
            }}
          />
        ))}
      </div>
      <p class="hint" data-testid="sample">
        {walk && describe(walk.set, trace, target)}
      </p>
      <span ref={token} class="sample falling" />
    </div>
  );
}
