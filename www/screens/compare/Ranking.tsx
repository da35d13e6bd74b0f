import type { JSX } from "preact";
import { isPolicy } from "../../../package/bindings/contestants";
import type { CompareFindings, Difference } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { DataTable } from "../../design/DataTable";
import { formatNumber } from "../../design/format";
import { formatMeasured } from "../../parts/chart/format";
import { nameOf } from "../../state/policies";
import { visit } from "./Worlds";
import { isTie, range } from "./wording";

function leadInWords(lead: Difference | null): string {
  if (!lead) return "";
  return lead.significant ? "Yes" : isTie(lead) ? "Equal" : "Cannot tell";
}

/** Every contestant, best first, each held against the leader world by world. */
export function Ranking({ findings }: { findings: CompareFindings }): JSX.Element {
  const { comparison, ranking, counts_people: countsPeople } = findings;
  const { results } = comparison;
  const isMixed = results.some(({ policy }) => isPolicy(policy));
  return (
    <div class="ranking">
      <DataTable
        caption="Ranking"
        columns={[
          "Rank",
          "Name",
          countsPeople ? "Mean people reached" : "Mean profit",
          "Against the leader",
          "Paired 95% interval",
          "Beats the next?",
          "Seeds",
        ]}
        items={ranking}
        isMarked={({ index }) => isMixed && !isPolicy(results[index].policy)}
        cells={({ rank, index, behind_leader: gap, over_next: lead }) => {
          const { policy, mean_profit, mean_seeds } = results[index];
          return [
            rank,
            <Button key="watch" kind="quiet" icon="play" onClick={() => visit(findings, 0, policy)}>
              {nameOf(policy)}
            </Button>,
            formatMeasured(mean_profit),
            gap && formatMeasured(gap.mean),
            gap && range(gap.interval),
            leadInWords(lead),
            formatNumber(mean_seeds),
          ];
        }}
      />
      <p class="hint">
        {isMixed && "Shaded rows are seed sets. "}Where an interval holds 0, these worlds cannot
        tell that row from the leader. About one interval in twenty misses the truth. Click a name
        to watch it play.
      </p>
    </div>
  );
}
