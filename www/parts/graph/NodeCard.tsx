import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Audience, NodeId, Setup } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import {
  formatAmount,
  formatCount,
  formatNumber,
  formatWorth,
  isolate,
  plural,
} from "../../design/format";
import { describeFill, describeState, lookOf } from "./appearance";
import type { Point } from "./camera";
import { Swatch } from "./Legend";
import { type Drawing, plainRadius } from "./picture/drawing";
import { structureOf } from "./structure";

export function describeNode({ network, appearance }: Drawing, node: NodeId): string {
  const look = lookOf(appearance, node);
  const cost = look.cost === undefined ? "" : `, cost ${formatAmount(look.cost)}`;
  const fill = describeFill(appearance, node);
  return `${isolate(network.labels[node])}, ${describeState(look)}${cost}${fill && `, ${fill}`}`;
}

interface Props {
  drawing: Drawing;
  node: NodeId;
  at: Point;
  /** The node's own, where that is on show. */
  audience?: Audience & { setup: Setup };
  /** Given for a card that stays until it is closed. */
  onClose?: () => void;
  children?: ComponentChildren;
}

/** A node's details, beside it and inside the view. */
export function NodeCard({ drawing, node, at, audience, onClose, children }: Props): JSX.Element {
  const { network, appearance, size } = drawing;
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!card.current) return;
    const { offsetWidth: width, offsetHeight: height, style } = card.current;
    if (audience && !onClose) {
      // Beside the node, it would hide the audience.
      style.left = `${at.x < size.width / 2 ? size.width - width - 10 : 10}px`;
      style.top = `${at.y < size.height / 2 ? size.height - height - 4 : 14}px`;
      return;
    }
    const gap = plainRadius(drawing) + 12;
    const top = at.y + gap + height <= size.height ? at.y + gap : at.y - gap - height;
    style.left = `${Math.max(4, Math.min(at.x - width / 2, size.width - width - 4))}px`;
    style.top = `${Math.max(4, Math.min(top, size.height - height - 4))}px`;
  });
  const look = lookOf(appearance, node);
  const { outDegree, inDegree } = structureOf(network);
  const ties = network.directed
    ? `Can influence ${formatCount(outDegree[node])}, hears from ${formatCount(inDegree[node])}`
    : plural(outDegree[node], "neighbour");
  return (
    <div
      ref={card}
      class={`node-card card stack${onClose ? "" : " passing"}`}
      {...(onClose ? { role: "dialog", "aria-label": network.labels[node] } : { role: "tooltip" })}
    >
      <div>
        {onClose && <Button kind="quiet" icon="close" label="Close" onClick={onClose} />}
        <strong>{isolate(network.labels[node])}</strong>
        <p class="state">
          <Swatch entry={look.role} />
          {describeState(look)}
          {look.cost !== undefined && `, cost ${formatAmount(look.cost)}`}
        </p>
        {describeFill(appearance, node) && (
          <p class="state">
            <Swatch entry="fill" /> {describeFill(appearance, node)}
          </p>
        )}
        <p class="hint">{ties}</p>
        {audience && (
          <>
            <p class="state">
              <Swatch entry="shared" /> would add {formatWorth(audience.front, audience.setup)}
            </p>
            <p class="state">
              <Swatch entry="alone" /> {formatNumber(audience.rear)} that no other target would
            </p>
          </>
        )}
      </div>
      {children}
    </div>
  );
}
