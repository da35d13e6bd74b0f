import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Fit } from "../../../../package/bindings/types";
import { Button } from "../../../design/Button";
import { Note } from "../../../design/blocks";
import { formatCount, formatTwoDigits, people } from "../../../design/format";
import { Dialog } from "../../../parts/files/Dialog";
import { FileButton } from "../../../parts/files/FileButton";
import { formatStrengths, winsOverInWords, writeStrength } from "../../../parts/strength/words";
import { closeDialog } from "../../../state/dialog";
import { changeSetup, scenario } from "../../../state/scenario";
import { useCancellable } from "../../../state/useCancellable";
import { engine } from "../../../workers/engine";
import { NamesField } from "../NamesField";
import { isEmpty, type Listing, NOBODY, nodesOf, withNamed } from "../names";
import { useAttempt } from "../useAttempt";

const LISTS = [
  { key: "seeded", label: "Who was paid, or told first?", file: "Open a list of the first" },
  { key: "reached", label: "Who joined?", file: "Open a list of those who joined" },
] as const;

function strengthIn({ strength, is_at_least: isAtLeast, is_at_most: isAtMost }: Fit): string {
  if (isAtLeast) return `at least ${formatTwoDigits(strength.low)}`;
  if (isAtMost) return `at most ${formatTwoDigits(strength.high)}`;
  return `about ${formatTwoDigits(strength.value)} (90% sure: ${formatStrengths(strength)})`;
}

function Finding({ fit }: { fit: Fit }): JSX.Element {
  const { expected_as_given: expected, next_range: range } = fit;
  const isOpenEnded = fit.is_at_least || fit.is_at_most;
  const use = (): void => {
    changeSetup({ strength: range });
    closeDialog();
  };
  return (
    <>
      <h3 data-testid="fit">The strength was {strengthIn(fit)}</h3>
      <p>
        {people(fit.seeded)} won over {formatCount(fit.reached - fit.unexplained)} more, where a
        strength of 1 would have brought {formatCount(expected.low)} to {formatCount(expected.high)}
        .{!isOpenEnded && ` At the strength that fits, ${winsOverInWords(fit.wins_over)}.`}
      </p>
      {fit.notices.map((notice) => (
        <Note key={notice} tone="warning">
          {notice}
        </Note>
      ))}
      <div class="row">
        <Button kind="primary" onClick={use}>
          Plan with {writeStrength(range)}
        </Button>
        <p class="hint">That leaves room, since no two campaigns travel equally well.</p>
      </div>
    </>
  );
}

/** Finds the strength from who was seeded and who was reached, on the open network. */
export function FitDialog(): JSX.Element | null {
  const [lists, setLists] = useState({ seeded: NOBODY, reached: NOBODY });
  const [asked, setAsked] = useState<typeof lists | null>(null);
  const attempt = useAttempt();
  const open = scenario.value;
  const isAsked = asked === lists;
  const [fit, fitting] = useCancellable("Finding the strength", () => {
    if (!open || !isAsked) return null;
    const { network, setup } = open;
    const named = [lists.seeded, lists.reached].map((list) => nodesOf(list, network));
    return Promise.all(named).then(([seeded, reached]) =>
      engine.askAtOnce("fit", { network, setup, seeded, reached }),
    );
  }, [open, lists, isAsked]);
  if (!open) return null;
  const { network } = open;
  const list = ({ key, label, file }: (typeof LISTS)[number]): JSX.Element => {
    const change = (part: Partial<Listing>): void =>
      setLists((all) => ({ ...all, [key]: { ...all[key], ...part } }));
    const read = async (names: File): Promise<void> =>
      change({ picked: await withNamed([], names, network) });
    return (
      <div key={key} class="stack">
        <NamesField label={label} network={network} listing={lists[key]} onChange={change} />
        <FileButton label={file} onPick={(names) => attempt.run(() => read(names))}>
          Open a list
        </FileButton>
      </div>
    );
  };
  return (
    <Dialog title="How well did word travel last time?" kind="wide">
      <p>Name the people of an earlier campaign on this network.</p>
      <div class="fit-lists">{LISTS.map(list)}</div>
      {attempt.error && <Note tone="error">{attempt.error}</Note>}
      <div class="stack" aria-live="polite">
        {fit ? <Finding fit={fit} /> : isAsked && fitting}
      </div>
      {!isAsked && (
        <div class="row">
          <Button kind="primary" disabled={isEmpty(lists.seeded)} onClick={() => setAsked(lists)}>
            Find the strength
          </Button>
        </div>
      )}
    </Dialog>
  );
}
