import { openLink } from "../parts/files/link";
import { keepWork, restoreWork } from "../parts/keep/tab";
import { showError } from "../state/alerts";

/** Opens a link's scenario, or else the work from before a reload, and keeps what follows. */
export async function resumeWork(): Promise<void> {
  addEventListener("hashchange", openLink);
  if (!(await openLink())) await restoreWork().catch(showError);
  keepWork();
}
