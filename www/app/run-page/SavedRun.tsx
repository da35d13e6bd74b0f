import type { JSX } from "preact";
import { Note } from "../../design/blocks";
import { useLayout } from "../../parts/graph/layout/useLayout";
import { usePositions } from "../../parts/player/RunGraph";
import { useRun } from "../../parts/player/useRun";
import { Heading } from "../../screens/explore/Heading";
import { SideBySide } from "../../screens/explore/SideBySide";
import { SingleRun } from "../../screens/explore/SingleRun";
import { alerts } from "../../state/alerts";
import { type OpenScenario, rival, scenario } from "../../state/scenario";
import "../../screens/explore/Explore.css";
import "./SavedRun.css";

function Views({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const run = useRun(scenario.network, scenario.setup);
  const layout = useLayout(scenario.network, scenario.layout)?.positions ?? null;
  const positions = usePositions(run, layout);
  const view = { run, layout, positions, children: <Heading scenario={scenario} trace={run} /> };
  return (
    <div class="explore" data-setup={false}>
      {rival.value ? <SideBySide {...view} rival={rival.value} /> : <SingleRun {...view} />}
    </div>
  );
}

/** Explore, without its set-up and its editor. */
export function SavedRun(): JSX.Element {
  return (
    <main class="saved-run">
      {alerts.value.map((message) => (
        <Note key={message} tone="error">
          <p>{message}</p>
        </Note>
      ))}
      {scenario.value && <Views scenario={scenario.value} />}
    </main>
  );
}
