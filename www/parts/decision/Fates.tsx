import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Target } from "../../../package/bindings/types";
import { DataTable } from "../../design/DataTable";
import { formatAmount } from "../../design/format";
import { useSize } from "../../design/useSize";
import { nameIn } from "../player/narration";
import {
  isFree,
  isOpenToAll,
  type RunAt,
  seedsAt,
  stepAt,
  subjectAt,
  type Trace,
} from "../player/trace";
import { fatesAt } from "./fatesAt";

/** The height of a row of the table, in rem. */
const ROW = 1.8;

/** Where anyone can be chosen, only the seeds are worth a row. */
function listedAt(trace: Trace, cursor: number): Target[] {
  if (!isOpenToAll(trace)) return trace.targets;
  const costs = new Map(trace.targets.map(({ node, cost }) => [node, cost]));
  return seedsAt(trace, cursor).map((node) => ({ node, cost: costs.get(node) ?? 0 }));
}

/** The targets and what has become of them. With `rows`, only so many, around the present one. */
export function Fates({
  trace,
  cursor,
  rows = Infinity,
}: RunAt & { rows?: number }): JSX.Element | null {
  const [fates, free, listed] = [fatesAt(trace, cursor), isFree(trace), listedAt(trace, cursor)];
  if (listed.length === 0) return null;
  const isOver = stepAt(trace, cursor)?.event.kind === "finish";
  const subject = subjectAt(trace, cursor);
  const place = listed.findIndex(({ node }) => node === subject);
  const end = Math.max(rows, place < 0 ? listed.length : place + 2);
  const never = free ? "never picked" : "never paid";
  return (
    <DataTable
      caption={isOver ? "What became of each target" : "The targets so far"}
      columns={["Target", ...(free ? [] : ["Cost"]), isOver ? "Outcome" : "So far"]}
      items={listed.slice(0, end).slice(-rows)}
      isMarked={({ node }) => node === subject}
      cells={({ node, cost }) => [
        nameIn(trace, node),
        ...(free ? [] : [formatAmount(cost)]),
        fates.get(node) ?? (isOver ? never : node === subject ? "up now" : "waiting"),
      ]}
    />
  );
}

/** As many targets as fit the room that is left, if that is two or more. */
export function TargetsMeanwhile(props: RunAt): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const rows = Math.floor(useSize(room).height / (ROW * rem)) - 1;
  return (
    <div ref={room} class="decision-room">
      {rows >= 2 && <Fates {...props} rows={rows} />}
    </div>
  );
}
