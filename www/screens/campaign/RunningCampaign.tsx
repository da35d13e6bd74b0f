import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { CampaignAction, CampaignStatus, NodeId } from "../../../package/bindings/types";
import { Fold, Note } from "../../design/blocks";
import { formatList, formatName } from "../../design/format";
import { Balance } from "../../parts/player/Tally";
import { dropTaker } from "../../state/shown";
import { useLend } from "../../state/slot";
import { useAnswer } from "../../state/useAnswer";
import { useCancellable } from "../../state/useCancellable";
import { engine } from "../../workers/engine";
import { AdviceCard } from "./AdviceCard";
import { AdviserField } from "./AdviserField";
import { Entries, Limits, Targets } from "./Books";
import { CampaignGraph } from "./CampaignGraph";
import { changeDraft, draftFor } from "./draft";
import { FileControls } from "./FileControls";
import { Override } from "./Override";
import { ReportForm, withNamed } from "./ReportForm";
import { type OpenCampaign, record, switchPolicy } from "./store";
import { useAttempt } from "./useAttempt";

/** A campaign under way. */
export function RunningCampaign({ campaign }: { campaign: OpenCampaign }): JSX.Element {
  const { ledger } = campaign;
  const { network, setup } = campaign.scenario;
  const scenario = useMemo(
    () => ({ ...campaign.scenario, setup: { ...setup, value: ledger.value } }),
    [campaign.scenario, ledger.value],
  );
  const standing = useAnswer(
    (signal) =>
      engine.ask("campaign", { network, setup, ledger, action: null, advice: null }, { signal }),
    [campaign],
  );
  // The last status stays up while the next is on its way, so that nothing typed is lost.
  const shown = useRef<CampaignStatus | undefined>(undefined);
  const status = standing.value?.status ?? shown.current;
  shown.current = status;
  const isDue = status !== undefined && status.awaiting.length > 0;
  // An entry would wait in the engine's queue behind advice that it is about to outdate.
  const [isOvertaking, setOvertaking] = useState(false);
  // A round may be paid one by one, so what is left of it stays on show until its report.
  const mayPay = !isDue || setup.rounds !== undefined;
  const wantsAdvice = standing.value !== undefined && mayPay && !isOvertaking;
  const [advice, advising] = useCancellable(
    "Weighing the targets",
    (signal) => (wantsAdvice ? engine.ask("advice", { network, setup, ledger }, { signal }) : null),
    [campaign, wantsAdvice],
  );
  const { picked, typed } = draftFor(network);
  const setPicked = (nodes: NodeId[]): void => changeDraft(network, { picked: nodes });
  const attempt = useAttempt();
  const reporting = useAttempt();
  useLend(dropTaker, {
    what: "a list of those who were reached",
    take: (file) => attempt.run(async () => setPicked(await withNamed(picked, file, network))),
  });
  const error = standing.error ?? attempt.error;

  const next = useRef<HTMLElement>(null);
  const enter = async (action: CampaignAction): Promise<void> => {
    setOvertaking(!advice);
    await record(campaign, action, advice ?? null).finally(() => setOvertaking(false));
    // The button that was pressed is about to go, and would take the keyboard's place with it.
    next.current?.focus({ preventScroll: true });
  };
  const act = (action: CampaignAction): void => attempt.run(() => enter(action));
  const plan = useMemo(
    () =>
      advice && {
        now: advice.now.map(({ node }) => node),
        later: advice.later.map(({ node }) => node),
      },
    [advice],
  );
  const toggle = (node: NodeId): void => {
    if (status?.active.includes(node)) return;
    setPicked(picked.includes(node) ? picked.filter((other) => other !== node) : [...picked, node]);
  };
  const form = (
    <ReportForm
      network={network}
      picked={picked}
      typed={typed}
      isDue={isDue}
      onType={(names) => changeDraft(network, { typed: names })}
      attempt={reporting}
      onPick={setPicked}
      onReport={(nodes) => enter({ report: { nodes } })}
    />
  );
  const awaited = formatList(
    status?.awaiting.map((node) => formatName(network.labels[node])) ?? [],
  );
  return (
    <div class="campaign">
      <FileControls campaign={campaign} />
      <div class="campaign-column">
        {error && <Note tone="error">{error}</Note>}
        {status && (
          <div class="card panel">
            <Balance {...status} reached={status.active.length} />
            <Limits status={status} />
          </div>
        )}
        <section ref={next} class="card panel stack" aria-label="What to do next" tabIndex={-1}>
          <div class="stack" aria-live="polite">
            {mayPay && !advice && advising}
            {advice && (!isDue || advice.now.length > 0) && (
              <AdviceCard advice={advice} network={network} act={act} />
            )}
            {isDue && <h2>Whom did {awaited} reach?</h2>}
            {status?.log.at(-1)?.notices.map((notice) => (
              <Note key={notice} tone="warning">
                {notice}
              </Note>
            ))}
          </div>
          {isDue ? (
            form
          ) : (
            <Fold
              key={picked.length > 0}
              summary="Report late activations"
              open={picked.length > 0 || reporting.error !== null}
            >
              {form}
            </Fold>
          )}
          <Fold summary="Pay someone else, or another amount">
            <Override network={network} enter={enter} />
          </Fold>
          <Fold summary="Take advice from another policy">
            <AdviserField
              setup={setup}
              onChange={(policy) => attempt.run(() => switchPolicy(campaign, policy))}
            />
          </Fold>
        </section>
        {status && <Entries status={status} network={network} act={act} />}
      </div>
      {status && (
        <div class="campaign-column">
          <CampaignGraph
            scenario={scenario}
            status={status}
            picked={picked}
            plan={plan}
            onNodeClick={toggle}
          />
          <Targets status={status} network={network} act={act} />
        </div>
      )}
    </div>
  );
}
