import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import type { Hint, NodeId, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { formatNumber } from "../../design/format";
import { type Appearance, lookOf } from "../graph/appearance";
import { nameIn } from "../player/narration";

interface Props {
  network: Network;
  targets: Target[];
  appearance: Appearance;
  hints?: Hint[];
  /** Given where targets are picked for a round, rather than paid at once. */
  picked?: NodeId[];
  canTap: (node: NodeId) => boolean;
  onTap: (node: NodeId) => void;
  /** Hears which target the pointer or the keyboard's focus is on. */
  onPoint: (node: NodeId | null) => void;
}

/** A button for each target. Those who have heard stay, so that nothing moves under a finger. */
export function Offers(props: Props): JSX.Element {
  const { network, targets, appearance, hints, picked, canTap, onTap, onPoint } = props;
  const worths = new Map(hints?.map(({ node, worth }) => [node, worth]));
  return (
    <>
      <ul class="offers" aria-label="Targets">
        {targets.map(({ node, cost }) => {
          const worth = worths.get(node);
          const { role } = lookOf(appearance, node);
          const terms =
            role === "target"
              ? `cost ${formatNumber(cost)}`
              : role === "seed"
                ? "paid"
                : "heard for free";
          return (
            <li
              key={node}
              onPointerEnter={() => onPoint(node)}
              onPointerLeave={() => onPoint(null)}
              onFocusIn={() => onPoint(node)}
              onFocusOut={() => onPoint(null)}
            >
              <Button
                disabled={!canTap(node)}
                pressed={picked?.includes(node)}
                onClick={() => onTap(node)}
              >
                <span>
                  {role === "target" && (picked ? "Pick " : "Pay ")}
                  {nameIn({ network }, node)}
                </span>{" "}
                <span class="offer-cost">{terms}</span>{" "}
                {worth && (
                  <span class={worth.profit > 0 ? "offer-gain" : "offer-loss"}>
                    {worth.profit > 0 ? "gains" : "loses"} {formatNumber(Math.abs(worth.profit))}
                  </span>
                )}
              </Button>
            </li>
          );
        })}
      </ul>
      {worths.size > 0 && (
        <p class="hint">
          Each is an average, if you paid only that target now. The largest is not always the best
          move.
        </p>
      )}
    </>
  );
}
