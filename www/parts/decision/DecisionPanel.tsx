import type { ComponentChildren, JSX } from "preact";
import type { Policy, Round, Rule } from "../../../package/bindings/types";
import { Fold } from "../../design/blocks";
import { formatNumber, formatProbability, people, plural } from "../../design/format";
import { POLICIES } from "../../state/policies";
import { nameIn, reasonFor } from "../player/narration";
import { type Examination, examinationAt, stepAt, subjectAt, type Trace } from "../player/trace";
import { Convergence } from "./Convergence";
import { Gauge } from "./Gauge";
import { Pseudocode } from "./Pseudocode";
import { Summary } from "./Summary";
import "./DecisionPanel.css";

/** These sample in rounds, whose chart takes the room of the full pseudocode. */

interface Props {
  trace: Trace;
  cursor: number;
  /** Goes under the evidence. */
  children?: ComponentChildren;
}

function describeRound(round: Round, policy: Policy): string {
  const { number, samples, relative_error, additive_error } = round;
  if (samples === 0) return "Exact values, averaged over every possible world.";
  if (POLICIES[policy].evidence === "oracle")
    return `An estimate, from ${plural(samples, "simulated cascade")}.`;
  return [
    `Round ${number}`,
    `${plural(samples, "sample")} (θ)`,
    relative_error !== null && `ε ${formatProbability(relative_error)}`,
    additive_error !== null && `± ${people(additive_error)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** The paper's name for a stopping condition. */
function conditionOf(rule: Rule, policy: Policy): string {
  const prime = { addatp: "", hatp: "′", hntp: "′" }[policy as string];
  return prime === undefined ? "" : ` (rule\u00a0C${rule === "tolerance" ? "2" : "1"}${prime})`;
}

function Evidence({
  examination,
  policy,
}: {
  examination: Examination;
  policy: Policy;
}): JSX.Element {
  const { cost, rounds, allRounds, verdict } = examination;
  const [round, lastRound] = [rounds.at(-1), allRounds.at(-1)];
  return (
    <>
      {lastRound && <Gauge cost={cost} round={round} lastRound={lastRound} />}
      <div class="verdict" data-testid="verdict" data-select={verdict?.select}>
        {verdict && (
          <p>
            <strong>{verdict.select ? "Yes" : "No"}:</strong>{" "}
            {reasonFor(verdict.rule, verdict.select)}
            {conditionOf(verdict.rule, policy)}.
          </p>
        )}
        <p class="hint">{round ? describeRound(round, policy) : !verdict && "Not weighed yet."}</p>
      </div>
    </>
  );
}

/** What to say where no target is being weighed. */
function Interlude({ trace, cursor }: Props): JSX.Element {
  const subject = subjectAt(trace, cursor);
  if (subject !== null) {
    return (
      <>
        <h2>{nameIn(trace, subject)} needs no paying</h2>
        <p>
          An earlier cascade got there first. Only a policy that looks before it pays can save this
          cost.
        </p>
      </>
    );
  }
  return <Summary trace={trace} />;
}

/** The evidence on the present target, the rule that settled it, and the line of the policy. */
export function DecisionPanel({ trace, cursor, children }: Props): JSX.Element {
  const policy = trace.overview?.policy;
  const examination = examinationAt(trace, cursor);
  const hasChart = examination !== null && examination.allRounds.length > 1;
  const event = stepAt(trace, cursor)?.event;
  return (
    <div class="decision stack">
      {examination && policy ? (
        <>
          <h2>
            Is {nameIn(trace, examination.node)} worth the cost, {formatNumber(examination.cost)}?
          </h2>
          <Evidence examination={examination} policy={policy} />
          {children}
          {hasChart && <Convergence examination={examination} />}
        </>
      ) : (
        <Interlude trace={trace} cursor={cursor} />
      )}
      {policy && (
        <Fold
          summary={`How ${POLICIES[policy].name} decides`}
          key={policy}
          open={!POLICIES[policy].evidence.endsWith("rounds")}
          preview={<Pseudocode policy={policy} event={event} litLineOnly />}
        >
          <Pseudocode policy={policy} event={event} />
        </Fold>
      )}
    </div>
  );
}
