import { useMemo, useRef, useState } from "preact/hooks";
import { typeScale } from "../../design/theme";
import { boundsOf, type Positions } from "./camera";
import { type Arrangement, arrange } from "./picture/arrangement";
import { type Drawing, isSmall } from "./picture/drawing";

export interface Arranged extends Arrangement {
  /** Whether the reader has moved a node. */
  isHandMade: boolean;
  moveTo: (positions: Positions) => void;
  /** Frames the nodes where they are now. */
  reframe: () => void;
}

/** Where the nodes are drawn. Every new layout is arranged and framed, but not one that the reader made. */
export function useArrangement(
  shown: Pick<Drawing, "network" | "positions" | "appearance" | "size">,
  holdStill = false,
): Arranged {
  const { network, positions: given, appearance, size } = shown;
  const [dragged, setDragged] = useState<{ from: Positions; to: Positions } | null>(null);
  const [frames, setFrames] = useState(0);
  const isHandMade = dragged?.from === given || dragged?.to === given;
  const lastCount = useRef(0);
  const isEdit = holdStill && Math.abs(network.labels.length - lastCount.current) <= 1;
  lastCount.current = network.labels.length;
  const base = useRef(given);
  if (!isEdit && !isHandMade) base.current = given;
  const positions = isHandMade ? dragged.to : given;
  // Another size is another frame, which must hold the nodes where the reader has put them.
  const lastSize = useRef(size);
  if (lastSize.current !== size && !holdStill) base.current = positions;
  lastSize.current = size;

  const looks = isSmall(network) ? [...appearance.nodes] : [];
  const prices = looks
    .flatMap(([node, { cost }]) => (cost === undefined ? [] : `${node} ${cost}`))
    .sort()
    .join();
  const scale = typeScale.value;
  const arranged = useMemo(
    (): Arrangement =>
      holdStill
        ? { positions: base.current, bounds: boundsOf(base.current) }
        : arrange({ ...shown, positions: base.current, typeScale: scale }),
    [base.current, frames, holdStill || network, holdStill || prices, holdStill || size, scale],
  );
  return {
    ...arranged,
    positions:
      holdStill || (isHandMade && base.current !== positions) ? positions : arranged.positions,
    isHandMade,
    moveTo: (to) => setDragged({ from: given, to }),
    reframe: () => {
      base.current = positions;
      setFrames(frames + 1);
    },
  };
}
