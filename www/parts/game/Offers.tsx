import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Network } from "../../../package/bindings/network";
import type { Hint, NodeId, Target } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { byName, formatAmount, formatNumber } from "../../design/format";
import { type Appearance, lookOf } from "../graph/appearance";
import { structureOf } from "../graph/structure";
import { nameIn } from "../player/narration";
import { isFree } from "../player/trace";

/** Where everyone is a target, there can be thousands. */
const MOST_OFFERS = 200;
/** In a longer list, people are looked for by name. */
const MOST_IN_GIVEN_ORDER = 12;

interface Props {
  network: Network;
  targets: Target[];
  appearance: Appearance;
  hints?: Hint[];
  /** A sentence on what the hints do not know. */
  blindSpot: string;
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
  const listed = useMemo(() => {
    if (targets.length <= MOST_IN_GIVEN_ORDER) return targets;
    const { outDegree } = structureOf(network);
    return targets
      .toSorted((a, b) => outDegree[b.node] - outDegree[a.node])
      .slice(0, MOST_OFFERS)
      .sort((a, b) => byName(network.labels[a.node], network.labels[b.node]));
  }, [network, targets]);
  const free = isFree({ targets });
  // Where everyone is a target, targets are drawn plain.
  const isOpen = (node: NodeId): boolean =>
    ["target", "plain"].includes(lookOf(appearance, node).role);
  const termsOf = (node: NodeId, cost: number): string => {
    const { role } = lookOf(appearance, node);
    if (isOpen(node)) return free ? "" : `cost ${formatAmount(cost)}`;
    if (role === "seed") return free ? "picked" : "paid";
    return free ? "has heard" : "heard for free";
  };
  return (
    <>
      <ul class="offers" aria-label="Targets">
        {listed.map(({ node, cost }) => {
          const worth = worths.get(node);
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
                  {isOpen(node) && (picked || free ? "Pick " : "Pay ")}
                  {nameIn({ network }, node)}
                </span>{" "}
                <span class="offer-cost">{termsOf(node, cost)}</span>{" "}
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
      {targets.length > MOST_OFFERS && (
        <p class="hint">
          These are the {MOST_OFFERS} best connected. Tap any other in the drawing.
        </p>
      )}
      {worths.size > 0 && (
        <p class="hint">
          Each is an average, if you {free ? "picked" : "paid"} only that target now. The largest is
          not always the best move. {props.blindSpot}
        </p>
      )}
    </>
  );
}
