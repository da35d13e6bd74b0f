import { signal } from "@preact/signals";
import { engine } from "../engine/client";
import { queue } from "../engine/queue";
import type { Advice, CampaignAction, Ledger } from "../engine/types";
import { askFiles } from "../files/client";
import { download } from "../files/export/save";
import { scenarioOf, settingsOf } from "../files/settings";
import { messageOf } from "../shell/alerts";
import type { OpenScenario } from "../store/scenario";
import { Conflict, keep, onChangeElsewhere, readKept } from "./storage";

export interface OpenCampaign {
  scenario: OpenScenario;
  ledger: Ledger;
}

/** Undefined until the browser's storage has been read. */
export const campaign = signal<OpenCampaign | null | undefined>(undefined);
/** True while the browser refuses to store the campaign, and no file has been saved since. */
export const isUnsaved = signal(false);
/** What another tab did. */
export const news = signal<string | null>(null);
/** A stored campaign that this release cannot open. It is left as it is. */
export const unreadable = signal<{ file: string; cause: string } | null>(null);

/** Changes, from this tab or another, take their turns. */
const inTurn = queue();

async function fileOf({ scenario, ledger }: OpenCampaign): Promise<string> {
  const fields = { settings: settingsOf(scenario, 0), ledger };
  return (await askFiles("save_campaign", fields, { network: scenario.network })).answer;
}

async function parse(file: Blob): Promise<OpenCampaign> {
  const { answer, network } = await askFiles(
    "open_campaign",
    {},
    { bytes: await file.arrayBuffer() },
  );
  if (!network) throw new Error("The campaign has no graph.");
  return { scenario: scenarioOf(answer.settings, network), ledger: answer.ledger };
}

async function restore(): Promise<void> {
  const file = await readKept().catch(() => null);
  try {
    campaign.value = file === null ? null : await parse(new Blob([file]));
    unreadable.value = null;
  } catch (error) {
    campaign.value = null;
    unreadable.value = { file: file ?? "", cause: messageOf(error) };
  }
}

async function commit(next: OpenCampaign | null): Promise<void> {
  const file = next && (await fileOf(next));
  try {
    await keep(file);
    isUnsaved.value = false;
  } catch (error) {
    // Entries that only this tab holds are not given up for another tab's.
    if (error instanceof Conflict && !isUnsaved.value) {
      await restore();
      throw new Error(
        "Another tab changed this campaign first, so nothing was entered. Check it and try again.",
      );
    }
    isUnsaved.value = next !== null;
  }
  campaign.value = next;
  news.value = unreadable.value = null;
}

export function start(scenario: OpenScenario, value: number): Promise<void> {
  return inTurn(async () => {
    const setup = await engine.ask("campaign_setup", {
      network: scenario.network,
      setup: scenario.setup,
      value,
    });
    await commit({ scenario: { ...scenario, setup }, ledger: { value, entries: [] } });
  });
}

export const open = (file: File): Promise<void> => inTurn(async () => commit(await parse(file)));
export const reopen = (): Promise<void> => inTurn(restore);
export const close = (): Promise<void> => inTurn(() => commit(null));

/** Enters what the reader did while looking at `seen`. */
export function record(
  seen: OpenCampaign,
  action: CampaignAction,
  advice: Advice | null,
): Promise<void> {
  return inTurn(async () => {
    if (campaign.value !== seen)
      throw new Error("The campaign has just changed, so nothing was entered.");
    const { network, setup } = seen.scenario;
    const { ledger } = await engine.ask("campaign", {
      network,
      setup,
      ledger: seen.ledger,
      action,
      advice,
    });
    await commit({ ...seen, ledger });
  });
}

export async function save(current: OpenCampaign): Promise<void> {
  download(current.scenario.title, ".campaign.json", await fileOf(current));
  isUnsaved.value = false;
}

void reopen();

onChangeElsewhere(() =>
  inTurn(async () => {
    // Entries that only this tab holds are not given up unasked.
    if (!isUnsaved.value) await restore();
    news.value = "This campaign was changed in another tab.";
  }),
);

addEventListener("beforeunload", (event) => isUnsaved.value && event.preventDefault());
