import type { JSX } from "preact";
import type { Network } from "../../../package/bindings/network";
import { formatCount, plural } from "../../design/format";

export function countsOf({ labels, tails, directed }: Network): string {
  const edges = directed
    ? plural(tails.length, "directed edge")
    : `${plural(tails.length / 2, "edge")} (${formatCount(tails.length)} arcs)`;
  return `${plural(labels.length, "node")}, ${edges}`;
}

export function Notices({ notices }: { notices: string[] }): JSX.Element | null {
  if (notices.length === 0) return null;
  return (
    <ul class="notices" aria-label="Notices">
      {notices.map((notice) => (
        <li key={notice}>{notice}</li>
      ))}
    </ul>
  );
}
