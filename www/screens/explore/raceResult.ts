import { formatNumber, formatTwoDigits, people } from "../../design/format";
import { mentionOf, profileOf } from "../../parts/player/profile";
import { accountsAt, isFree, type Trace } from "../../parts/player/trace";

/** Counts that are nearer than this are a tie. */
const LEAST_RATIO = 1.1;

/** How two finished runs compare, in what they won and in the samples that it took. */
export function raceResult(runs: Trace[]): string | null {
  const sides = runs.flatMap((run) => {
    const [profile, last] = [profileOf(run), run.steps.at(-1)];
    return profile && last?.event.kind === "finish"
      ? { ...profile, ...last, profit: accountsAt(run).profit, name: mentionOf(run) }
      : [];
  });
  if (sides.length < 2) return null;
  const [cheaper, dearer] = sides.toSorted((one, other) => one.samples - other.samples);
  const [verb, ours, theirs] = isFree(runs[0])
    ? ["reached", people(cheaper.reached), formatNumber(dearer.reached)]
    : ["earned", cheaper.profit, dearer.profit];
  const isTie = ours.split(" ")[0] === theirs;
  const ratio = dearer.samples / cheaper.samples;
  // A simulated cascade and an RR set are not the same amount of work.
  const areAlike = (cheaper.evidence === "oracle") === (dearer.evidence === "oracle");
  if (cheaper.samples === 0 || ratio < LEAST_RATIO || !areAlike) {
    return isTie
      ? `In this world both ${verb} ${ours}.`
      : `In this world ${cheaper.name} ${verb} ${ours}, and ${dearer.name} ${theirs}.`;
  }
  const outcome = isTie ? `both ${verb} ${ours}` : `${verb} ${ours} against ${theirs}`;
  return `${cheaper.name} took ${formatTwoDigits(ratio)} times fewer samples than ${dearer.name}, and ${outcome}.`;
}
