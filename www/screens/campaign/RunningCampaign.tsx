import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { haveSameNodes } from "../../../package/bindings/network";
import type { Answer } from "../../../package/bindings/protocol";
import type { CampaignAction, Ledger, NodeId } from "../../../package/bindings/types";
import { Fold, Note } from "../../design/blocks";
import { nodesIn, toggled } from "../../design/collections";
import { dropTaker } from "../../state/shown";
import { useLend } from "../../state/slot";
import { useAnswer } from "../../state/useAnswer";
import { useCancellable } from "../../state/useCancellable";
import { useRetained } from "../../state/useRetained";
import { engine } from "../../workers/engine";
import { AdviceCard } from "./AdviceCard";
import { AdviserField } from "./AdviserField";
import { countingOf } from "./amounts";
import { Accounts, Entries, Targets } from "./Books";
import { CampaignGraph } from "./CampaignGraph";
import { ChangeForm } from "./ChangeForm";
import { changeDraft, draftFor } from "./draft";
import { FileControls } from "./FileControls";
import { Learning, Lesson } from "./Learning";
import { isEmpty, namesOf } from "./names";
import { Override } from "./Override";
import { pickFrom, ReportForm } from "./ReportForm";
import { type OpenCampaign, record, switchPolicy } from "./store";
import { useAttempt } from "./useAttempt";

interface Props {
  campaign: OpenCampaign;
  standing: Answer<"campaign">;
  /** False while `standing` is from before the latest entry. */
  isCurrent: boolean;
}

/** A campaign's file has a value of 1 where none was given. A change to 1 is money all the same. */
function hasValue({ value, entries }: Ledger): boolean {
  const changes = entries.flatMap((entry) =>
    "changed" in entry
      ? [entry.changed]
      : "changed_together" in entry
        ? entry.changed_together
        : [],
  );
  return value !== 1 || changes.some((change) => "value" in change);
}

function Columns({ campaign, standing, isCurrent }: Props): JSX.Element {
  const { ledger } = campaign;
  const { network, setup } = campaign.scenario;
  const { status, settings } = standing;
  const scenario = useMemo(
    () => ({
      ...campaign.scenario,
      setup: { ...settings, value: hasValue(ledger) ? settings.value : undefined },
    }),
    [standing],
  );
  const priced = [...status.targets.map(([target]) => target), ...status.seeds];
  const counting = countingOf(scenario.setup, priced, status.counts_people);
  const isDue = status.awaiting.length > 0;
  // An entry would wait in the engine's queue behind advice that it is about to outdate.
  const [isOvertaking, setOvertaking] = useState(false);
  // A round may be paid one by one, so what is left of it stays on show until its report.
  const mayPay = !isDue || settings.rounds !== undefined;
  const wantsAdvice = isCurrent && mayPay && !isOvertaking;
  const [advice, advising] = useCancellable(
    "Weighing the targets",
    (signal) => (wantsAdvice ? engine.ask("advice", { network, setup, ledger }, { signal }) : null),
    [campaign, wantsAdvice],
  );
  const { picked } = draftFor(network);
  const attempt = useAttempt();
  const reporting = useAttempt();
  useLend(dropTaker, {
    what: "a list of those who were reached",
    take: (file) => attempt.run(() => pickFrom(file, network)),
  });

  const next = useRef<HTMLElement>(null);
  const enter = async (action: CampaignAction): Promise<void> => {
    setOvertaking(!advice);
    await record(campaign, action, advice ?? null).finally(() => setOvertaking(false));
    // The button that was pressed is about to go, and would take the keyboard's place with it.
    next.current?.focus({ preventScroll: true });
  };
  const act = (action: CampaignAction): void => attempt.run(() => enter(action));
  const plan = advice && { now: nodesIn(advice.now), later: nodesIn(advice.later) };
  const toggle = (node: NodeId): void => {
    if (!status.active.includes(node)) changeDraft(network, { picked: toggled(picked, node) });
  };
  const books = { status, network, counting, act };
  const form = <ReportForm network={network} status={status} attempt={reporting} enter={enter} />;
  return (
    <>
      <div class="campaign-column">
        {attempt.error && <Note tone="error">{attempt.error}</Note>}
        <Accounts {...books} />
        <section ref={next} class="card panel stack" aria-label="What to do next" tabIndex={-1}>
          <div class="stack" aria-live="polite">
            <Lesson status={status} advice={advice} />
            {mayPay && !advice && advising}
            {advice && (!isDue || advice.now.length > 0) && (
              <AdviceCard advice={advice} network={network} counting={counting} act={act} />
            )}
            {isDue && <h2>Whom did {namesOf(network, status.awaiting, 4)} reach?</h2>}
          </div>
          {isDue && form}
        </section>
        <section class="card panel stack" aria-label="Strength">
          <h2>How well word travels</h2>
          <Learning status={status} />
        </section>
        <section class="card panel campaign-books" aria-label="Other entries">
          {!isDue && (
            <Fold
              key={picked.length > 0}
              summary="Report late names"
              open={!isEmpty(draftFor(network)) || reporting.error !== null}
            >
              {form}
            </Fold>
          )}
          <Fold summary="Change the strength, the value or the limits">
            <ChangeForm settings={scenario.setup} isFree={counting.isFree} enter={enter} />
          </Fold>
          <Fold summary="Pay someone else, or another amount">
            <Override network={network} unit={counting.unit} enter={enter} />
          </Fold>
          <Fold summary="Take advice from another policy">
            <AdviserField
              setup={{ ...settings, policy: setup.policy }}
              onChange={(policy) => attempt.run(() => switchPolicy(campaign, policy))}
            />
          </Fold>
        </section>
        <Entries {...books} />
      </div>
      <div class="campaign-column">
        <CampaignGraph
          scenario={scenario}
          status={status}
          picked={picked}
          plan={plan}
          onNodeClick={toggle}
        />
        <Targets {...books} />
      </div>
    </>
  );
}

/** A campaign under way. */
export function RunningCampaign({ campaign }: { campaign: OpenCampaign }): JSX.Element {
  const { ledger } = campaign;
  const { network, setup } = campaign.scenario;
  const { value, error } = useAnswer(
    (signal) =>
      engine.ask("campaign", { network, setup, ledger, action: null, advice: null }, { signal }),
    [campaign],
  );
  // The last status stays up while the next is on its way, so that nothing typed is lost.
  const last = useRetained(value && { standing: value, network }, []);
  const shown = last && haveSameNodes(last.network, network) && last;
  return (
    <div class="campaign">
      <FileControls campaign={campaign} />
      {error && <Note tone="error">{error}</Note>}
      {shown && (
        <Columns campaign={campaign} standing={shown.standing} isCurrent={value !== undefined} />
      )}
    </div>
  );
}
