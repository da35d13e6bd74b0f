// Everything that the Export menu offers.

import type { ExportKind } from "../../../package/bindings/types";
import { type OpenScenario, step } from "../../state/scenario";
import { askFiles } from "../../workers/files";
import { download, saveScenario } from "../files/save";
import { blameAt } from "../player/blame";
import { askEvidence, evidenceCursor } from "../player/evidence";
import { narrate } from "../player/narration";
import type { Shown } from "../player/shownRun";
import { momentsOf } from "./moments";
import { pngOf, svgOf } from "./pictures";

const PICTURE = { width: 1000, height: 760 };
const SLIDE = { width: 1600, height: 900 };

export interface Export {
  group: "Pictures" | "Data";
  name: string;
  format: string;
  /** Null while it cannot be had. */
  save: (() => Promise<void>) | null;
}

export function exportsOf(scenario: OpenScenario, shown: Shown | null): Export[] {
  const { title, network } = scenario;
  const { run, positions } = shown ?? {};
  const view = run && positions ? { title, run, positions } : null;
  const isDone = run?.status === "done";

  const picture = (ending: string, convert: (svg: Blob) => Promise<Blob> | Blob): Export["save"] =>
    view &&
    (async () => {
      const cursor = Math.min(step.peek(), view.run.steps.length);
      const weighed = evidenceCursor(view.run, cursor);
      const poll = weighed === null ? undefined : await askEvidence(view.run, weighed);
      const blame = poll?.loss ? blameAt(view.run, cursor, poll.loss) : undefined;
      const moments = [
        {
          cursor,
          audience: poll && { ...poll.audience, loss: blame?.shown },
          caption: cursor === 0 ? momentsOf(view.run)[0].caption : narrate(view.run, cursor, blame),
        },
      ];
      download(title, ending, await convert(await svgOf({ ...view, moments, size: PICTURE })));
    });
  const slide =
    view &&
    (async () =>
      download(
        title,
        "-run.svg",
        await svgOf({ ...view, moments: momentsOf(view.run), size: SLIDE }),
      ));
  const data = (kind: ExportKind, ending: string) => async (): Promise<void> => {
    const fields = { kind, targets: run?.targets ?? [], steps: isDone ? run.steps : [] };
    download(title, ending, (await askFiles("export", fields, { network })).answer);
  };
  const whenDone = (save: Export["save"]): Export["save"] => (isDone ? save : null);

  return [
    { group: "Pictures", name: "This step", format: "SVG", save: picture(".svg", (svg) => svg) },
    { group: "Pictures", name: "This step", format: "PNG", save: picture(".png", pngOf) },
    {
      group: "Pictures",
      name: "The whole run, in panels for a slide",
      format: "SVG",
      save: whenDone(slide),
    },
    {
      group: "Data",
      name: "Scenario, to open again later",
      format: "JSON",
      save: () => saveScenario(scenario),
    },
    {
      group: "Data",
      name: "Decisions, a row for each target",
      format: "CSV",
      save: whenDone(data("decisions", "-decisions.csv")),
    },
    {
      group: "Data",
      name: "Trace of every step",
      format: "JSON",
      save: whenDone(data("trace", "-trace.json")),
    },
    {
      group: "Data",
      name: "Graph with its outcome",
      format: "GraphML",
      save: whenDone(data("graphml", ".graphml")),
    },
    { group: "Data", name: "Edge list", format: "CSV", save: data("edge_list", "-edges.csv") },
  ];
}
