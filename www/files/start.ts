import { showError } from "../shell/alerts";
import { keepWork, restoreWork } from "./keep/tab";
import { openLink } from "./link";

/** Opens a link's scenario, or else the work from before a reload, and keeps what follows. */
export async function resumeWork(): Promise<void> {
  addEventListener("hashchange", openLink);
  if (!(await openLink())) await restoreWork().catch(showError);
  keepWork();
}
