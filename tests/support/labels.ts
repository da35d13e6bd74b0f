// What every picture promises of its labels, checked from their places alone.

export interface Placed {
  nodes: { node: number; x: number; y: number; radius: number; isTarget: boolean }[];
  labels: { owner?: number; text: string; x: number; y: number; width: number; height: number }[];
  view: { width: number; height: number };
}

export function labelFaults({ nodes, labels, view }: Placed): string[] {
  const faults = nodes
    .filter(({ node, isTarget }) => isTarget && !labels.some(({ owner }) => owner === node))
    .map(({ node }) => `target ${node} has no label`);
  for (const [place, { owner, text, x, y, width, height }] of labels.entries()) {
    const gapTo = (node: Placed["nodes"][number]) =>
      Math.hypot(
        Math.max(Math.abs(node.x - x) - width / 2, 0),
        Math.max(Math.abs(node.y - y) - height / 2, 0),
      );
    const own = nodes.find(({ node }) => node === owner);
    const others = labels.slice(0, place);
    const checks = {
      "covers a node": nodes.some((node) => gapTo(node) < node.radius - 0.1),
      "is nearer another node": own && nodes.some((node) => gapTo(node) < gapTo(own)),
      "meets another label": others.some(
        (other) =>
          2 * Math.abs(other.x - x) < other.width + width - 0.1 &&
          2 * Math.abs(other.y - y) < other.height + height - 0.1,
      ),
      "is cut off":
        own &&
        (2 * Math.min(x, view.width - x) < width || 2 * Math.min(y, view.height - y) < height),
    };
    for (const [fault, isFound] of Object.entries(checks))
      if (isFound) faults.push(`${text} ${fault}`);
  }
  return faults;
}
