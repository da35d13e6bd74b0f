import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type {
  Advice,
  CampaignAction,
  NodeId,
  Recommendation,
} from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { formatList, formatName, formatNumber, formatRough, people } from "../../design/format";

interface Props {
  advice: Advice;
  network: Network;
  act: (action: CampaignAction) => void;
}

interface ChoiceProps extends Omit<Props, "advice"> {
  next: Recommendation;
}

function OnePayment({
  next: { node, cost, reach, reason },
  network,
  act,
}: ChoiceProps): JSX.Element {
  return (
    <>
      <p>
        For {formatNumber(cost)}, {formatName(network.labels[node], Infinity)} adds{" "}
        {people(Math.round(10 * reach) / 10)} on average; one cascade can be far smaller or larger.{" "}
        {reason}
      </p>
      <div class="row">
        <Button kind="primary" icon="check" onClick={() => act({ pay: { node, cost: null } })}>
          I paid them
        </Button>
        <Button onClick={() => act({ decline: { node } })}>They declined</Button>
      </div>
    </>
  );
}

function RoundRow({ next: { node, cost, gain }, network, act }: ChoiceProps): JSX.Element {
  const name = formatName(network.labels[node], Infinity);
  return (
    <li>
      <div>
        <strong>{name}</strong>
        <p class="hint">
          costs {formatNumber(cost)}, gains {formatRough(gain.value, (gain.high - gain.low) / 20)}
        </p>
      </div>
      <span class="campaign-actions">
        <Button
          kind="primary"
          label={`Paid ${name}`}
          onClick={() => act({ pay: { node, cost: null } })}
        >
          Paid
        </Button>
        <Button label={`Declined: ${name}`} onClick={() => act({ decline: { node } })}>
          Declined
        </Button>
      </span>
    </li>
  );
}

/** Whom to pay in this round. */
export function AdviceCard({ advice, network, act }: Props): JSX.Element {
  const { now, gain, later, passed } = advice;
  const names = (nodes: NodeId[]): string =>
    formatList(
      nodes.map((node) => formatName(network.labels[node], Infinity)),
      6,
    );
  const others = (
    <>
      {later.length > 0 && (
        <p class="hint">Likely later: {names(later.map(({ node }) => node))}.</p>
      )}
      {passed.length > 0 && <p class="hint">Passed over: {names(passed)}.</p>}
    </>
  );
  if (now.length === 0) {
    return (
      <>
        <h2 data-testid="advice">Pay nobody else</h2>
        <p>{advice.why_nobody} Late reports can still be entered.</p>
        {others}
      </>
    );
  }
  const rough = (amount: number): string => formatRough(amount, (gain.high - gain.low) / 20);
  const interval = `95% interval ${rough(gain.low)} to ${rough(gain.high)}`;
  return (
    <>
      <h2 data-testid="advice">
        {now.length === 1
          ? `Pay ${names([now[0].node])} next`
          : `Pay these ${now.length} in this round`}
      </h2>
      <p class="campaign-gain">
        <b>{rough(gain.value)}</b> expected gain{" "}
        <span class="hint">({gain.low === gain.high ? "exact" : interval})</span>
      </p>
      {now.length === 1 ? (
        <OnePayment next={now[0]} network={network} act={act} />
      ) : (
        <ul class="campaign-log" aria-label="This round">
          {now.map((next) => (
            <RoundRow key={next.node} next={next} network={network} act={act} />
          ))}
        </ul>
      )}
      {others}
    </>
  );
}
