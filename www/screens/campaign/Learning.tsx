import type { JSX } from "preact";
import type { Advice, Belief, CampaignStatus } from "../../../package/bindings/types";
import { Note } from "../../design/blocks";
import { formatTwoDigits } from "../../design/format";
import { BeliefPlot } from "../../parts/strength/BeliefPlot";
import { winsOverInWords } from "../../parts/strength/words";

/** What the last entry has shown: anything odd about it, and why the advice is now what it is. */
export function Lesson(props: { status: CampaignStatus; advice?: Advice }): JSX.Element {
  const notices = props.status.log.at(-1)?.notices ?? [];
  // The notice of a surprise has said part of it already.
  const why = props.advice?.why_changed
    ?.split(/(?<=\.) /)
    .filter((sentence) => !notices.some((notice) => notice.includes(sentence)))
    .join(" ");
  return (
    <>
      {notices.map((notice) => (
        <Note key={notice} tone="warning">
          {notice}
        </Note>
      ))}
      {why && (
        <p class="campaign-lesson" data-testid="why-changed">
          {why}
        </p>
      )}
    </>
  );
}

/** The end of its range against which a belief has piled up, if any. */
function likeliestEnd({ weights }: Belief): "lower" | "upper" | null {
  const peak = Math.max(...weights);
  if (peak * weights.length < 2) return null;
  return weights[0] === peak ? "lower" : weights.at(-1) === peak ? "upper" : null;
}

/** How well word travels, as far as the reports have shown. */
export function Learning({ status }: { status: CampaignStatus }): JSX.Element {
  const { belief, rounds, wins_over: winsOver } = status;
  const effect = `${formatTwoDigits(belief.strength.value)}, where ${winsOverInWords(winsOver)}`;
  if (belief.range.low === belief.range.high)
    return (
      <p class="hint">
        The advice trusts a strength of {effect}. Give it a range, and it will learn from your
        reports.
      </p>
    );
  const end = likeliestEnd(belief);
  return (
    <>
      <BeliefPlot belief={belief} earlier={rounds.map(({ before }) => before)} height={3.5} />
      <p class="hint">
        {rounds.length === 0
          ? `Your reports will narrow this. The middle is ${effect}.`
          : `The best guess is ${effect}. Earlier beliefs are in grey.`}
        {end &&
          ` The reports point to the ${end} end of your range, so the truth may lie beyond it.`}
      </p>
    </>
  );
}
