// What each panel of an exported picture shows.

import type { Appearance } from "../graph/appearance";
import type { Positions } from "../graph/camera";
import { appearanceAt } from "../player/appearance";
import { blameAt } from "../player/blame";
import { askEvidence, evidenceCursor } from "../player/evidence";
import { narrate } from "../player/narration";
import { profileOf } from "../player/profile";
import type { Run } from "../player/useRun";

/** A run on show. Side by side there are two. */
export interface Side {
  run: Run;
  positions: Positions;
}

export interface Panel extends Side {
  appearance: Appearance;
  caption: string;
}

/** A step with the evidence that the page shows at it. A rejection's caption is the page's own. */
export async function panelOf(side: Side, cursor: number, caption: string): Promise<Panel> {
  const { run } = side;
  const weighed = evidenceCursor(run, cursor);
  const poll = weighed === null ? undefined : await askEvidence(run, weighed);
  const blame = poll?.loss ? blameAt(run, cursor, poll.loss) : undefined;
  const audience = poll && { ...poll.audience, loss: blame?.shown };
  return {
    ...side,
    appearance: { ...appearanceAt(run, cursor), audience },
    caption: blame ? narrate(run, cursor, blame) : caption,
  };
}

/** Says whose each panel is, where they are not all of one run. */
export function withNames(panels: Panel[]): Panel[] {
  if (panels.every(({ run }) => run === panels[0].run)) return panels;
  return panels.map((panel) => ({
    ...panel,
    caption: `${profileOf(panel.run)?.name}. ${panel.caption}`,
  }));
}
