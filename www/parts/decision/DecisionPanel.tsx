import type { JSX } from "preact";
import type { Look, Policy } from "../../../package/bindings/types";
import { Fold } from "../../design/blocks";
import { formatNumber, plural } from "../../design/format";
import { Icon } from "../../design/Icon";
import { POLICIES } from "../../state/policies";
import { nameIn, reasonAt } from "../player/narration";
import {
  type Examination,
  examinationAt,
  isFree,
  plansAt,
  stepAt,
  subjectAt,
  type Trace,
} from "../player/trace";
import { type Evidence, firstWorthOf } from "../player/useEvidence";
import { Gauge } from "./Gauge";
import { Learning } from "./Learning";
import { PlanView } from "./PlanView";
import { Pseudocode } from "./Pseudocode";
import { Samples } from "./Samples";
import { Summary } from "./Summary";
import "./DecisionPanel.css";

interface Props {
  trace: Trace;
  cursor: number;
  evidence: Evidence;
  isPlaying: boolean;
}

/** What a single look rests on. */
function describeLook({ samples }: Look, policy: Policy): string {
  if (samples === 0) return "Exact values, averaged over every possible world.";
  const kind = POLICIES[policy].evidence === "oracle" ? "simulated cascade" : "RR set";
  return `An estimate, from ${plural(samples, kind)}.`;
}

/** The paper's name for the condition that ended an examination. */
function conditionOf({ verdict, rounds }: Examination): string {
  const { additive_error = null, relative_error } = rounds.at(-1) ?? {};
  if (additive_error === null) return "";
  return ` (rule\u00a0C${verdict?.rule === "tolerance" ? 2 : 1}${relative_error === null ? "" : "′"})`;
}

function Weighing(props: Props & { examination: Examination; policy: Policy }): JSX.Element {
  const { trace, cursor, evidence, examination, policy, isPlaying } = props;
  const { node, cost, rounds, allRounds, verdict } = examination;
  const round = rounds.at(-1);
  const [name, price] = [nameIn(trace, node), formatNumber(cost)];
  const isWeighed = !["nothing", "connections"].includes(POLICIES[policy].evidence);
  const isSampling = round && !verdict && POLICIES[policy].evidence !== "oracle";
  return (
    <>
      <h2>
        {isWeighed
          ? `Is ${name} worth ${isFree(trace) ? "picking" : price}?`
          : isFree(trace)
            ? `Pick ${name}?`
            : `Pay ${price} to ${name}?`}
      </h2>
      {allRounds.length > 0 && <Gauge examination={examination} atFirst={firstWorthOf(evidence)} />}
      <div data-testid="verdict" class="stack">
        {isSampling && !isPlaying && <Samples trace={trace} target={node} evidence={evidence} />}
        {verdict && (
          <p class="verdict" data-select={verdict.select}>
            <Icon name={verdict.select ? "check" : "close"} />
            <span>
              <strong>{verdict.select ? "Yes" : "No"}:</strong> {reasonAt(trace, cursor)}
              {conditionOf(examination)}.
            </span>
          </p>
        )}
        {round?.tolerance === null && <p class="hint">{describeLook(round, policy)}</p>}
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
        {isFree(trace) ? "has heard already" : "needs no paying"}
      </h2>
      <p>
        An earlier cascade got there first. Only a policy that looks at each cascade can know that.
      </p>
    </>
  );
}

/** The evidence on the present target, the rule that settled it, and the line of the policy. */
export function DecisionPanel(props: Props): JSX.Element {
  const { trace, cursor } = props;
  const policy = trace.overview?.policy;
  const examination = examinationAt(trace, cursor);
  const event = stepAt(trace, cursor)?.event;
  if (event?.kind === "finish") {
    return (
      <div class="decision">
        <Summary trace={trace} />
      </div>
    );
  }
  return (
    <div class="decision">
      {examination && policy ? (
        <Weighing {...props} examination={examination} policy={policy} />
      ) : (
        <Interlude {...props} />
      )}
      {policy && (
        <Fold summary={`How ${POLICIES[policy].name} decides`}>
          <Pseudocode
            policy={policy}
            event={event}
            isFree={isFree(trace)}
            isLearning={trace.setup.strength?.low !== trace.setup.strength?.high}
          />
        </Fold>
      )}
    </div>
  );
}
