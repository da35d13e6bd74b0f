import type { NodeId } from "../../../package/bindings/types";
import { memoized } from "../../design/collections";

const plain = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const plainNames = memoized((labels: string[]) => labels.map(plain));

/** Whole matches first, then beginnings, then the rest. Case and accents do not count. */
export function findNames(labels: string[], wanted: string, most: number): NodeId[] {
  const part = plain(wanted.trim());
  if (!part) return [];
  const byFit: NodeId[][] = [[], [], []];
  plainNames(labels).forEach((name, node) => {
    const at = name.indexOf(part);
    if (at >= 0) byFit[name === part ? 0 : at === 0 ? 1 : 2].push(node);
  });
  return byFit.flat().slice(0, most);
}
