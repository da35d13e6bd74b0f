// Fills a node from the bottom, so that the filled share of its area is a chance or a weight.

/** The height, from 0 to 1, below which lies this share of a disc. */
export function levelInDisc(share: number): number {
  let [low, high] = [0, 1];
  for (let halving = 0; halving < 12; halving++) {
    const level = (low + high) / 2;
    const angle = 2 * Math.acos(1 - 2 * level);
    if ((angle - Math.sin(angle)) / (2 * Math.PI) < share) low = level;
    else high = level;
  }
  return share <= 0 ? 0 : (low + high) / 2;
}

/** How far below the centre the surface lies, where this share of a node is full. */
export function surfaceOf(share: number, half: number, isSquare: boolean): number {
  const full = Math.min(share, 1);
  return half * (1 - 2 * (isSquare ? full : levelInDisc(full)));
}

/** Path data around the origin. Its commands never change, so a browser can ease between two. */
export function fillPath(share: number, half: number, isSquare: boolean): string {
  const top = surfaceOf(share, half, isSquare);
  const [y, r] = [top.toFixed(2), half.toFixed(2)];
  if (isSquare) return `M-${r} ${y}V${r}H${r}V${y}Z`;
  const x = Math.sqrt(Math.max(half * half - top * top, 0)).toFixed(2);
  return `M-${x} ${y}A${r} ${r} 0 0 0 0 ${r}A${r} ${r} 0 0 0 ${x} ${y}Z`;
}
