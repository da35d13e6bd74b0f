import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NodeId, ReverseSet } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Checkbox } from "../../design/fields";
import { formatCount, formatList } from "../../design/format";
import { useAnswer } from "../../state/useAnswer";
import { engine } from "../../workers/engine";
import type { Patch } from "../graph/appearance";
import { PATCH_COLOURS } from "../graph/glyphs";
import { isDrawnWhole } from "../graph/structure";
import { nameIn } from "../player/narration";
import { examinationAt, type Trace } from "../player/trace";
import "./ReverseSets.css";

const SETS_ON_OFFER = 8;

export function patchOf({ root, arcs, mark }: ReverseSet): Patch {
  return { root, arcs, nodes: [root, ...arcs.map(([tail]) => tail)], outcome: mark };
}

function describe(set: ReverseSet, trace: Trace, examined: NodeId): string {
  const target = nameIn(trace, examined);
  const [root, ...others] = patchOf(set).nodes.map((node) => nameIn(trace, node));
  const found = others.length > 0 ? formatList(others, 5) : "nobody else";
  const meaning = {
    hit: `It holds ${target} and no rival target, so it counts for ${target}.`,
    covered: `It holds ${target}, but another target covers it too.`,
    miss: `It misses ${target}.`,
  }[set.mark];
  return `Sample ${formatCount(set.number + 1)} starts at ${root} and, walking backwards, finds ${found}. ${meaning}`;
}

/** Controls for looking at the RR sets of the latest round, and the patches to lay on the graph. */
export function useReverseSets(
  trace: Trace,
  cursor: number,
): [JSX.Element | null, Patch[] | undefined] {
  const { network, setup, overview } = trace;
  const [isOn, setOn] = useState(false);
  const [chosen, choose] = useState<ReverseSet | null>(null);
  const examination = examinationAt(trace, cursor);
  const hasSets = overview?.policy !== "adg" && examination?.rounds.length;
  // Once the cascade starts, the graph is no longer the one that was sampled.
  const step =
    hasSets && cursor <= examination.roundCursor + 1 ? examination.roundCursor - 1 : null;
  const { value: sets, error } = useAnswer(
    (signal) =>
      isOn && step !== null
        ? engine.ask("reverse_sets", { network, setup, step, count: SETS_ON_OFFER }, { signal })
        : null,
    [network, setup, step, isOn],
  );
  const shown =
    sets?.find((set) => set === chosen) ?? sets?.find(({ mark }) => mark !== "miss") ?? sets?.at(0);
  const patches = useMemo(() => shown && [patchOf(shown)], [shown]);
  if (!hasSets) return [null, undefined];

  const caption = shown ? describe(shown, trace, examination.node) : "";
  const waiting = step === null ? "Step back to a round to see them." : "Drawing them again…";
  const controls = (
    <div class="reverse-sets">
      <Checkbox label="Show this round’s samples (RR sets)" value={isOn} onChange={setOn} />
      {isOn && (
        <>
          <div class="row">
            {sets?.map((set) => (
              <Button key={set.number} pressed={set === shown} onClick={() => choose(set)}>
                <span style={{ color: `var(--${PATCH_COLOURS[set.mark]})` }}>{set.mark}</span>
              </Button>
            ))}
          </div>
          <p class="hint" aria-live="polite">
            {error ?? (sets ? caption || "None to show." : waiting)}
            {shown && !isDrawnWhole(network) && " Only the nodes on show are marked."}
          </p>
        </>
      )}
    </div>
  );
  return [controls, patches];
}
