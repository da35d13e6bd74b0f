import { type ReadonlySignal, signal } from "@preact/signals";
import { queue } from "../../../package/bindings/queue";
import type { Advice, CampaignAction, Ledger, Policy } from "../../../package/bindings/types";
import { download } from "../../parts/files/save";
import { scenarioOf, settingsOf } from "../../parts/files/settings";
import { messageOf } from "../../state/alerts";
import type { OpenScenario } from "../../state/scenario";
import { engine } from "../../workers/engine";
import { askFiles } from "../../workers/files";
import { askStorage } from "./persistence";
import { Conflict, keep, onWriteElsewhere, readKept } from "./storage";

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
const changesSinceFileSource = signal<number | null>(null);
/** How far behind the last file that was saved or opened is. Null if none is known. */
export const changesSinceFile: ReadonlySignal<number | null> = changesSinceFileSource;
const newsSource = signal<string | null>(null);
/** What another tab did. */
export const news: ReadonlySignal<string | null> = newsSource;
const droppedSource = signal<string | null>(null);
/** Why this tab's last change was not made. It outlasts the view in which it was asked for. */
export const dropped: ReadonlySignal<string | null> = droppedSource;

export interface Unreadable {
  file: string;
  cause: string;
  /** Whether a newer release wrote it, which a reload may fetch. */
  isNewer: boolean;
}

/** The kind of error that says so. */
const NEWER = { name: "NewerRelease" };

const unreadableSource = signal<Unreadable | null>(null);
/** A stored campaign that this release cannot open. It is left as it is. */
export const unreadable: ReadonlySignal<Unreadable | null> = unreadableSource;

/** A change that another came before. `dropped` has told the reader already. */
export class Dropped extends Error {}

function drop(cause: string): never {
  droppedSource.value = `${cause}, so nothing was entered. Check it and try again.`;
  throw new Dropped();
}

const APART =
  "Another tab has stored its own version of this campaign. The entries on show are only in this tab.";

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
  const kept = await readKept().catch(() => null);
  const file = kept?.file ?? null;
  changesSinceFileSource.value = kept?.changesSinceFile ?? null;
  try {
    if (kept?.isNewer) throw Object.assign(new Error("It was stored by a newer Seedwise."), NEWER);
    campaignSource.value = file === null ? null : await parse(new Blob([file]));
    unreadableSource.value = null;
  } catch (error) {
    campaignSource.value = null;
    const isNewer = error instanceof Error && error.name === NEWER.name;
    unreadableSource.value = { file: file ?? "", cause: messageOf(error), isNewer };
  }
}

async function commit(
  next: OpenCampaign | null,
  changesSinceFile: number | null = null,
): Promise<void> {
  const file = next && (await fileOf(next));
  let isApart = false;
  try {
    await keep({ file, changesSinceFile });
    if (next) void askStorage("persist");
    isUnsavedSource.value = false;
  } catch (error) {
    // Entries that only this tab holds are not given up for another tab's.
    if (error instanceof Conflict && !isUnsaved.value) {
      await restore();
      drop("Another tab changed this campaign first");
    }
    isUnsavedSource.value = next !== null;
    isApart = error instanceof Conflict && next !== null;
  }
  campaignSource.value = next;
  changesSinceFileSource.value = changesSinceFile;
  droppedSource.value = unreadableSource.value = null;
  newsSource.value = isApart ? APART : null;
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

export const open = (file: File): Promise<void> => inTurn(async () => commit(await parse(file), 0));
export const reopen = (): Promise<void> => inTurn(restore);
export const close = (): Promise<void> => inTurn(() => commit(null));

function oneMoreChange(): number | null {
  return changesSinceFile.value === null ? null : changesSinceFile.value + 1;
}

/** Later advice comes from `policy`. The entries stay. */
export function switchPolicy(seen: OpenCampaign, policy: Policy): Promise<void> {
  return inTurn(async () => {
    if (campaign.value !== seen) drop("The campaign has just changed");
    const scenario = { ...seen.scenario, setup: { ...seen.scenario.setup, policy } };
    await commit({ ...seen, scenario }, oneMoreChange());
  });
}

/** Enters what the reader did while looking at `seen`. */
export function record(
  seen: OpenCampaign,
  action: CampaignAction,
  advice: Advice | null,
): Promise<void> {
  return inTurn(async () => {
    if (campaign.value !== seen) drop("The campaign has just changed");
    const { network, setup } = seen.scenario;
    const { ledger } = await engine.ask("campaign", {
      network,
      setup,
      ledger: seen.ledger,
      action,
      advice,
    });
    await commit({ ...seen, ledger }, oneMoreChange());
  });
}

export async function save(current: OpenCampaign): Promise<void> {
  const file = await fileOf(current);
  download(current.scenario.title, ".campaign.json", file);
  await inTurn(async () => {
    if (campaign.value !== current) return;
    isUnsavedSource.value = false;
    changesSinceFileSource.value = 0;
    // The file is saved, whether or not the browser will note that.
    await keep({ file, changesSinceFile: 0 }).catch(() => {});
  });
}

void reopen();
void askStorage("persisted");

onWriteElsewhere(({ isChanged }) =>
  inTurn(async () => {
    // Entries that only this tab holds are not given up unasked.
    if (!isUnsaved.value) {
      if (isChanged) await restore();
      else changesSinceFileSource.value = 0;
    }
    if (!isChanged) return;
    const what = campaign.value || unreadable.value ? "changed" : "closed";
    newsSource.value = isUnsaved.value ? APART : `The campaign was ${what} in another tab.`;
  }),
);

addEventListener("beforeunload", (event) => isUnsaved.value && event.preventDefault());
