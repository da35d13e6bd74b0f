import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { Advice, CampaignAction, Recommendation } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { nodesIn } from "../../design/collections";
import { formatCount, formatRough } from "../../design/format";
import {
  type Counting,
  formatReach,
  inShort,
  intervalOf,
  rough,
  verbOf,
  withUnit,
} from "./amounts";
import { namesOf } from "./names";

interface Props {
  advice: Advice;
  network: Network;
  counting: Counting;
  act: (action: CampaignAction) => void;
}

/** "18 people, worth 366 in money, for a fee of 120". */
function termsOf({ reach, worth, cost, gain }: Recommendation, counting: Counting): string {
  const { unit, isFree } = counting;
  const shownWorth = formatRough(worth, (gain.high - gain.low) / 4);
  const parts = [
    withUnit(formatReach(reach), { unit: "people" }),
    unit === "money" && `worth ${withUnit(shownWorth, counting)}`,
    !isFree && `for a fee of ${inShort(cost, counting)}`,
  ];
  return parts.filter(Boolean).join(", ");
}

function OnePayment({ advice, network, counting, act }: Props): JSX.Element {
  const [next] = advice.now;
  const { node, reason } = next;
  return (
    <>
      <p>
        On average {namesOf(network, [node], 1)} adds {termsOf(next, counting)}. {reason}
      </p>
      <Expectations advice={advice} counting={counting} />
      <div class="row">
        <Button kind="primary" icon="check" onClick={() => act({ pay: { node, cost: null } })}>
          {counting.isFree ? "I picked them" : "I paid them"}
        </Button>
        <Button onClick={() => act({ decline: { node } })}>They declined</Button>
      </div>
    </>
  );
}

function WholeRound({ advice, network, counting, act }: Props): JSX.Element {
  const paid = counting.isFree ? "Picked" : "Paid";
  const nodes = nodesIn(advice.now);
  const row = (next: Recommendation): JSX.Element => {
    const { node } = next;
    const name = namesOf(network, [node], 1);
    return (
      <li key={node}>
        <div>
          <strong>{name}</strong> {next.is_close_call && <span class="close-call">close call</span>}
          <p class="hint">adds {termsOf(next, counting)}</p>
        </div>
        <span class="campaign-actions">
          <Button label={`${paid} ${name}`} onClick={() => act({ pay: { node, cost: null } })}>
            {paid}
          </Button>
          <Button label={`Declined: ${name}`} onClick={() => act({ decline: { node } })}>
            Declined
          </Button>
        </span>
      </li>
    );
  };
  return (
    <>
      <Expectations advice={advice} counting={counting} />
      <div class="row">
        <Button kind="primary" icon="check" onClick={() => act({ pay_all: { nodes } })}>
          I {paid.toLowerCase()} them all
        </Button>
      </div>
      <ul class="campaign-log" aria-label="This round">
        {advice.now.map(row)}
      </ul>
    </>
  );
}

/** The spread of what one round may bring comes first, and its mean after. */
function Expectations({ advice, counting }: Pick<Props, "advice" | "counting">): JSX.Element {
  const { expected, gain } = advice;
  const ends = expected && [...new Set([expected.low, expected.high])].map(formatCount);
  const interval = intervalOf(gain);
  return (
    <p class="hint" data-testid="expectations">
      {ends && (
        <>
          Nine times in ten, this round wins over <b>{ends.join(" to ")}</b> more.{" "}
        </>
      )}
      {!counting.countsPeople && (
        <>
          After fees, the mean profit of {advice.now.length > 1 ? "these payments" : "this payment"}{" "}
          is <b>{withUnit(rough(gain), counting)}</b>
          {interval && ` (${interval})`}.
        </>
      )}
    </p>
  );
}

function headlineOf({ advice: { now }, network }: Props): string {
  if (now.length === 0) return "nobody else";
  if (now.length === 1) return `${namesOf(network, [now[0].node], 1)} next`;
  return `these ${now.length} in this round`;
}

/** Whom to pay in this round. */
export function AdviceCard(props: Props): JSX.Element {
  const { advice, network, counting } = props;
  const { now, passed } = advice;
  const later = nodesIn(advice.later);
  return (
    <>
      <h2 data-testid="advice">
        {verbOf(counting)} {headlineOf(props)}
      </h2>
      {now.length === 0 && <p>{advice.why_nobody} Late reports can still be entered.</p>}
      {now.length === 1 && <OnePayment {...props} />}
      {now.length > 1 && <WholeRound {...props} />}
      {later.length > 0 && <p class="hint">Likely later: {namesOf(network, later, 6)}.</p>}
      {passed.length > 0 && <p class="hint">Passed over: {namesOf(network, passed, 6)}.</p>}
    </>
  );
}
