import type { JSX } from "preact";
import type { Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { Fold, Note } from "../../design/blocks";
import { people, plural } from "../../design/format";
import { messageOf } from "../../state/alerts";
import { freeForAll } from "../../state/fees";
import { changeSetup, opening } from "../../state/scenario";
import { largestOf, report, tell } from "./adding";
import "./Seeds.css";

const MOST_SENTENCES_SHOWN = 5;

function Sentences({ sentences }: { sentences: string[] }): JSX.Element {
  const lines = (some: string[]): JSX.Element[] =>
    some.map((line) => <p key={line}>{/[.?]$/.test(line) ? line : `${line}.`}</p>);
  const rest = sentences.slice(MOST_SENTENCES_SHOWN);
  return (
    <>
      {lines(sentences.slice(0, MOST_SENTENCES_SHOWN))}
      {rest.length > 0 && <Fold summary={`${rest.length} more`}>{lines(rest)}</Fold>}
    </>
  );
}

/** Which files were refused, and what else was done on the way. */
export function SeedSetReport(): JSX.Element | null {
  if (report.value?.opening !== opening.value) return null;
  const { refusals, notices } = report.value;
  return (
    <>
      {refusals.length > 0 && (
        <Note tone="error">
          <div class="seed-report">
            <strong>{plural(refusals.length, "file was", "files were")} not opened.</strong>
            <Sentences sentences={refusals} />
          </div>
          <Button kind="quiet" icon="close" label="Dismiss" onClick={() => tell([], notices)} />
        </Note>
      )}
      {notices.length > 0 && (
        <Note>
          <div class="seed-report">
            <Sentences sentences={notices} />
          </div>
          <Button kind="quiet" icon="close" label="Dismiss" onClick={() => tell(refusals, [])} />
        </Note>
      )}
    </>
  );
}

/** Why some sets cannot be paid as things are set up, and a set-up in which all of them can. */
export function UnfitSets({
  setup,
  faults,
}: {
  setup: Setup;
  faults: string[];
}): JSX.Element | null {
  if (faults.length === 0) return null;
  const { seed_sets = [], at_most = 0, targets, fee, budget } = setup;
  const most = Math.max(largestOf(seed_sets), at_most);
  const isFree = "everyone" in targets;
  // The offer must not throw away fees or a budget that the user gave.
  const isOffered =
    !("table" in targets) && (fee ?? budget) === undefined && !(isFree && most === at_most);
  return (
    <Note tone="warning">
      <div class="seed-report wide">
        <strong>{plural(faults.length, "seed set")} cannot play in this set-up.</strong>
        <Sentences sentences={faults.map(messageOf)} />
      </div>
      {isOffered && (
        <Button onClick={() => changeSetup(freeForAll(most))}>
          {isFree ? `Allow ${people(most)}` : `Let any ${most} be picked for free`}
        </Button>
      )}
    </Note>
  );
}
