import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../../design/Button";
import { lazy } from "../../design/lazy";
import { useLayout } from "../../parts/graph/layout/useLayout";
import { isSmall } from "../../parts/graph/picture/drawing";
import { usePositions } from "../../parts/player/RunGraph";
import { shownRun } from "../../parts/player/shownRun";
import { useRun } from "../../parts/player/useRun";
import { isEditing, setEditing } from "../../state/editing";
import { type OpenScenario, rival, scenario, setLayout } from "../../state/scenario";
import { useLend } from "../../state/slot";
import { Heading } from "./Heading";
import { SingleRun } from "./SingleRun";
import { isFirstVisit, isSetupShown, toggleSetup } from "./setupShown";
import "./Explore.css";

const Editor = lazy(async () => (await import("../../parts/editor/Editor")).Editor);
const SetupPanel = lazy(async () => (await import("../../parts/setup/SetupPanel")).SetupPanel);
const SideBySide = lazy(async () => (await import("./SideBySide")).SideBySide);

function Workbench({ scenario }: { scenario: OpenScenario }): JSX.Element {
  const { network, setup } = scenario;
  const run = useRun(network, setup);
  const report = useLayout(network, scenario.layout);
  const layout = report?.positions ?? null;
  const positions = usePositions(run, layout);
  // A plain effect may run after another network has opened, and give it this one's layout.
  useLayoutEffect(() => {
    if (report?.isSettled && !scenario.layout) setLayout(report.positions);
  }, [report?.isSettled, scenario]);
  useLend(shownRun, { run, positions });

  const editing = isEditing.value;
  useLayoutEffect(() => () => setEditing(false), []);
  const editable = isSmall(network) && scenario.layout;
  const panel = useRef<HTMLElement>(null);
  const wasAskedFor = useRef(false);
  const toggle = (): void => {
    wasAskedFor.current = !isSetupShown.value;
    toggleSetup();
  };
  // On a narrow screen it unfolds below the run.
  const reveal = (): void => {
    if (wasAskedFor.current) panel.current?.scrollIntoView({ block: "nearest" });
  };
  const heading = (
    <Heading scenario={scenario} trace={run}>
      <Button kind="quiet" icon="sliders" pressed={isSetupShown.value} onClick={toggle}>
        <span class="button-name">Set-up</span>
      </Button>
      {editing && editable ? (
        <Button kind="primary" icon="check" onClick={() => setEditing(false)}>
          Done
        </Button>
      ) : (
        editable &&
        (isSetupShown.value || !isFirstVisit.value) && (
          <Button kind="quiet" icon="edit" onClick={() => setEditing(true)}>
            <span class="button-name">Edit</span>
          </Button>
        )
      )}
    </Heading>
  );
  const view = { run, layout, positions, children: heading };
  return (
    <div class="explore" data-setup={isSetupShown.value}>
      {editing && editable ? (
        <Editor {...view} scenario={scenario} layout={editable} />
      ) : rival.value ? (
        <SideBySide {...view} rival={rival.value} />
      ) : (
        <SingleRun {...view} />
      )}
      {isSetupShown.value && (
        <section ref={panel} class="explore-setup" aria-label="Set-up">
          <SetupPanel scenario={scenario} overview={run.overview} onShown={reveal} />
        </section>
      )}
    </div>
  );
}

export function Explore(): JSX.Element | null {
  return scenario.value && <Workbench scenario={scenario.value} />;
}
