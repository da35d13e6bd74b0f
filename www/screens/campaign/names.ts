import type { Network } from "../../../package/bindings/network";
import type { NodeId } from "../../../package/bindings/types";
import { formatList, formatName } from "../../design/format";
import { askFiles } from "../../workers/files";

/** "Ana, Bo and 3 more". */
export function namesOf(network: Network, nodes: NodeId[], most: number): string {
  return formatList(
    nodes.map((node) => formatName(network.labels[node], Infinity)),
    most,
  );
}

/** Some people, as they are being listed. */
export interface Listing {
  /** Clicked in the graph, or read from a file. */
  picked: NodeId[];
  typed: string;
}

export const NOBODY: Listing = { picked: [], typed: "" };

export const isEmpty = ({ picked, typed }: Listing): boolean =>
  picked.length === 0 && typed.trim() === "";

/** The picked nodes and the named ones. An unknown name refuses them all. */
export async function withNamed(
  picked: NodeId[],
  names: Blob,
  network: Network,
): Promise<NodeId[]> {
  if (names.size === 0) return picked;
  const { answer } = await askFiles("names", {}, { network, bytes: await names.arrayBuffer() });
  return [...new Set([...picked, ...answer.items])];
}

export function nodesOf({ picked, typed }: Listing, network: Network): Promise<NodeId[]> {
  return withNamed(picked, new Blob([typed.trim()]), network);
}
