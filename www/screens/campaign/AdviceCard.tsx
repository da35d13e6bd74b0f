import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { Advice, CampaignAction } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { formatList, formatName, formatNumber, people } from "../../design/format";

interface Props {
  advice: Advice;
  network: Network;
  act: (action: CampaignAction) => void;
}

export function AdviceCard({ advice: { next, passed }, network, act }: Props): JSX.Element {
  const passedOver = passed.length > 0 && (
    <p class="hint">
      Not worth the cost now:{" "}
      {formatList(
        passed.map((node) => formatName(network.labels[node], Infinity)),
        6,
      )}
      .
    </p>
  );
  if (!next) {
    return (
      <>
        <h2 data-testid="advice">Pay nobody else</h2>
        <p>
          {passedOver
            ? "No open target is expected to repay the cost."
            : "No target is still open."}{" "}
          Late reports can still be entered.
        </p>
        {passedOver}
      </>
    );
  }
  const { node, cost, reach, gain, reason } = next;
  const name = formatName(network.labels[node], Infinity);
  const interval = `95% interval ${formatNumber(gain.low)} to ${formatNumber(gain.high)}`;
  return (
    <>
      <h2 data-testid="advice">Pay {name} next</h2>
      <p class="campaign-gain">
        <b>{formatNumber(gain.value)}</b> expected gain{" "}
        <span class="hint">({gain.low === gain.high ? "exact" : interval})</span>
      </p>
      <p>
        For {formatNumber(cost)}, {name} reaches {people(reach)} on average; one cascade can be far
        smaller or larger. {reason}
      </p>
      {passedOver}
      <div class="row">
        <Button kind="primary" icon="check" onClick={() => act({ pay: { node, cost: null } })}>
          I paid them
        </Button>
        <Button onClick={() => act({ decline: { node } })}>They declined</Button>
      </div>
    </>
  );
}
