import { type ReadonlySignal, signal } from "@preact/signals";
import { queue } from "../../../package/bindings/queue";
import type { Advice, CampaignAction, Ledger } from "../../../package/bindings/types";
import { download } from "../../parts/files/save";
import { scenarioOf, settingsOf } from "../../parts/files/settings";
import { messageOf } from "../../state/alerts";
import type { OpenScenario } from "../../state/scenario";
import { engine } from "../../workers/engine";
import { askFiles } from "../../workers/files";
import { Conflict, keep, onChangeElsewhere, readKept } from "./storage";

export interface OpenCampaign {
  scenario: OpenScenario;
  ledger: Ledger;
}

const campaignSource = signal<OpenCampaign | null | undefined>(undefined);
/** Undefined until the browser's storage has been read. */
export const campaign: ReadonlySignal<OpenCampaign | null | undefined> = campaignSource;
const isUnsavedSource = signal(false);
/** True while the browser refuses to store the campaign, and no file has been saved since. */
export const isUnsaved: ReadonlySignal<boolean> = isUnsavedSource;
const newsSource = signal<string | null>(null);
/** What another tab did. */
export const news: ReadonlySignal<string | null> = newsSource;
const unreadableSource = signal<{ file: string; cause: string } | null>(null);
/** A stored campaign that this release cannot open. It is left as it is. */
export const unreadable: ReadonlySignal<{ file: string; cause: string } | null> = unreadableSource;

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
    campaignSource.value = file === null ? null : await parse(new Blob([file]));
    unreadableSource.value = null;
  } catch (error) {
    campaignSource.value = null;
    unreadableSource.value = { file: file ?? "", cause: messageOf(error) };
  }
}

async function commit(next: OpenCampaign | null): Promise<void> {
  const file = next && (await fileOf(next));
  try {
    await keep(file);
    isUnsavedSource.value = false;
  } catch (error) {
    // Entries that only this tab holds are not given up for another tab's.
    if (error instanceof Conflict && !isUnsaved.value) {
      await restore();
      throw new Error(
        "Another tab changed this campaign first, so nothing was entered. Check it and try again.",
      );
    }
    isUnsavedSource.value = next !== null;
  }
  campaignSource.value = next;
  newsSource.value = unreadableSource.value = null;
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
  isUnsavedSource.value = false;
}

void reopen();

onChangeElsewhere(() =>
  inTurn(async () => {
    // Entries that only this tab holds are not given up unasked.
    if (!isUnsaved.value) await restore();
    newsSource.value = "This campaign was changed in another tab.";
  }),
);

addEventListener("beforeunload", (event) => isUnsaved.value && event.preventDefault());
