import type { Network } from "../engine/network";
import type { NodeId } from "../engine/types";
import { askFiles } from "../files/client";

/** The nodes that typed, pasted or uploaded names stand for. An unknown name refuses them all. */
export async function nodesNamed(names: Blob, network: Network): Promise<NodeId[]> {
  return (await askFiles("names", {}, { network, bytes: await names.arrayBuffer() })).answer.items;
}
