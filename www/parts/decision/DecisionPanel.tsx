import type { JSX } from "preact";
import type { Look } from "../../../package/bindings/types";
import { Fold } from "../../design/blocks";
import { formatAmount, formatCount, plural } from "../../design/format";
import { Icon } from "../../design/Icon";
import { isRange } from "../../state/model";
import { heardIn, nameIn, reasonAt } from "../player/narration";
import { mentionOf, type Profile, profileOf } from "../player/profile";
import { sceneAt } from "../player/scenes";
import {
  type Examination,
  examinationAt,
  isFree,
  plansAt,
  type RunAt,
  stepAt,
  subjectAt,
} from "../player/trace";
import { type Evidence, firstWorthOf } from "../player/useEvidence";
import { TargetsMeanwhile } from "./Fates";
import { Amounts } from "./Gauge";
import { Learning } from "./Learning";
import { PlanView } from "./PlanView";
import { Pseudocode } from "./Pseudocode";
import { Samples } from "./Samples";
import { Stages } from "./Stages";
import { StopRule } from "./StopRule";
import { Summary } from "./Summary";
import "./DecisionPanel.css";

interface Props extends RunAt {
  evidence: Evidence;
  isPlaying: boolean;
  /** Leaves out the paper's terms. */
  isPlain?: boolean;
  /** An introduction, which stays at the top where there is room. */
  pitch?: string;
}

/** What the estimates rest on. */
function Basis({ round, profile }: { round: Look; profile: Profile }): JSX.Element {
  const { samples, tolerance } = round;
  if (samples === 0) return <p class="hint">Exact values, averaged over every possible world.</p>;
  if (tolerance === null) {
    const kind = profile.evidence === "oracle" ? "simulated cascade" : "sample";
    return <p class="hint">An estimate, from {plural(samples, kind)}.</p>;
  }
  return (
    <div>
      <p class="sample-count">
        <b>{formatCount(samples)}</b> samples for each estimate
      </p>
      <p class="hint">
        The band around the diamond is the doubt that is left. Sampling stops once it clears the
        cost, or a mistake would lose little.
      </p>
    </div>
  );
}

function Weighing(props: Props & { examination: Examination; profile: Profile }): JSX.Element {
  const { trace, cursor, evidence, examination, profile, isPlaying, isPlain } = props;
  const { node, cost, rounds, allRounds, verdict } = examination;
  const round = rounds.at(-1);
  const [name, price] = [nameIn(trace, node), formatAmount(cost)];
  const isWeighed = !["nothing", "connections"].includes(profile.evidence);
  const isSampling = round && !verdict && profile.evidence !== "oracle";
  const plainReason = `it seems to bring in ${verdict?.select ? "at least what" : "less than"} it costs`;
  return (
    <>
      <h2>
        {isWeighed
          ? `Is ${name} worth ${isFree(trace) ? "picking" : price}?`
          : isFree(trace)
            ? `Pick ${name}?`
            : `Pay ${price} to ${name}?`}
      </h2>
      {allRounds.length > 0 && (
        <div class="gauge">
          <Amounts examination={examination} atFirst={firstWorthOf(evidence)} isPlain={isPlain} />
        </div>
      )}
      <div data-testid="verdict" class="stack">
        {round && <Basis round={round} profile={profile} />}
        {isSampling && !isPlaying && <Samples trace={trace} target={node} evidence={evidence} />}
        {verdict && (
          <p class="verdict" data-select={verdict.select}>
            <Icon name={verdict.select ? "check" : "close"} />
            <span>
              <strong>{verdict.select ? "Yes" : "No"}:</strong>{" "}
              {isPlain && round?.rear ? plainReason : reasonAt(trace, cursor)}.
            </span>
          </p>
        )}
      </div>
    </>
  );
}

/** What to say where no target is being weighed. */
function Interlude({ trace, cursor }: Props): JSX.Element {
  const plans = plansAt(trace, cursor);
  if (plans.length > 0) {
    return (
      <>
        <Learning trace={trace} cursor={cursor} />
        <h2>{plans.length === 1 ? "The first plan" : `Plan ${plans.length}`}</h2>
        <PlanView trace={trace} cursor={cursor} plan={plans[plans.length - 1]} />
      </>
    );
  }
  return (
    <>
      <h2>
        {nameIn(trace, subjectAt(trace, cursor) ?? 0)}{" "}
        {isFree(trace) ? `has ${heardIn(trace)} already` : "needs no paying"}
      </h2>
      <p>
        An earlier cascade got there first. Only a policy that looks at each cascade can know that.
      </p>
    </>
  );
}

function Present(props: Props & { profile: Profile }): JSX.Element {
  const { trace, cursor, isPlaying } = props;
  const examination = examinationAt(trace, cursor);
  // Playback hurries through these, too fast for a heading each.
  const { kind, first, last } = sceneAt(trace, cursor) ?? {};
  if (isPlaying && first !== last && (kind === "pass" || kind === "list"))
    return <h2>Nothing to weigh here</h2>;
  return examination ? <Weighing {...props} examination={examination} /> : <Interlude {...props} />;
}

/** The evidence on the present target, the rule that settled it, and the line of the policy. */
export function DecisionPanel(props: Props): JSX.Element | null {
  const { trace, cursor, isPlain } = props;
  const profile = profileOf(trace);
  const examination = examinationAt(trace, cursor);
  const event = stepAt(trace, cursor)?.event;
  if (!profile) return null;
  if (event?.kind === "finish") {
    return (
      <div class="decision">
        <Summary trace={trace} />
      </div>
    );
  }
  return (
    <div class="decision in-progress">
      {props.pitch && <p class="pitch">{props.pitch}</p>}
      <Stages trace={trace} cursor={cursor} />
      <Present {...props} profile={profile} />
      <TargetsMeanwhile trace={trace} cursor={cursor} />
      <Fold summary={`How ${isPlain ? "it" : mentionOf(trace)} decides`}>
        {examination && <StopRule examination={examination} hasRuleName />}
        <Pseudocode
          method={profile.method}
          event={event}
          isFree={isFree(trace)}
          isLearning={isRange(trace.setup.strength)}
        />
      </Fold>
    </div>
  );
}
