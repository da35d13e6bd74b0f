// Everything that the Export menu offers.

import type { ExportKind } from "../../../package/bindings/types";
import { type OpenScenario, step } from "../../state/scenario";
import { askFiles } from "../../workers/files";
import { download, saveScenario } from "../files/save";
import { narrate } from "../player/narration";
import { profileOf } from "../player/profile";
import type { Shown } from "../player/shownRun";
import type { Run } from "../player/useRun";
import type { FigureChoices } from "./figureChoices";
import { momentsOf } from "./moments";
import { panelOf, type Side, withNames } from "./panels";
import { pngOf, svgOf } from "./pictures";
import { SHEETS } from "./RunFigure";

export interface Export {
  name: string;
  format: string;
  /** Null while it cannot be had. */
  save: (() => Promise<void>) | null;
}

/** Null until every run on show is laid out. */
function sidesOf(shown: Shown[]): Side[] | null {
  const sides = shown.flatMap(({ run, positions }) => (positions ? { run, positions } : []));
  return sides.length > 0 && sides.length === shown.length ? sides : null;
}

async function pictureOfStep(title: string, sides: Side[]): Promise<Blob> {
  const panels = sides.map((side) => {
    const cursor = Math.min(step.peek(), side.run.steps.length);
    const caption = cursor === 0 ? momentsOf(side.run)[0].caption : narrate(side.run, cursor);
    return panelOf(side, cursor, caption);
  });
  const named = withNames(await Promise.all(panels));
  return svgOf({ title, hasTitle: true, panels: named, sheet: SHEETS.step });
}

async function figureOfRun(title: string, sides: Side[], choices: FigureChoices): Promise<Blob> {
  const { moments, hasTitle, sheet } = choices;
  const panels = moments.map(({ side, cursor, caption }) => panelOf(sides[side], cursor, caption));
  const named = withNames(await Promise.all(panels));
  return svgOf({ title, hasTitle, panels: named, sheet: SHEETS[sheet] });
}

/** Pictures show every run on show. Data are those of `asked`. */
export function exportsOf(
  scenario: OpenScenario,
  shown: Shown[],
  asked: Run | undefined,
  figure: FigureChoices | null,
): Record<"Pictures" | "Data", Export[]> {
  const { title, network } = scenario;
  const sides = sidesOf(shown);
  const whose = asked && shown.length > 1 ? `${profileOf(asked)?.name} ` : "";
  const data = async (kind: ExportKind, name: string, ending: string): Promise<void> => {
    const fields = { kind, targets: asked?.targets ?? [], steps: asked?.steps ?? [] };
    download(name, ending, (await askFiles("export", fields, { network })).answer);
  };
  const ofRun = (kind: ExportKind, ending: string): Export["save"] =>
    asked?.status === "done" ? () => data(kind, whose + title, ending) : null;

  const stepAs = (ending: string, convert = async (svg: Blob) => svg): Export["save"] =>
    sides &&
    (async () => download(title, ending, await convert(await pictureOfStep(title, sides))));
  const panels =
    sides && figure?.moments.length
      ? async () => download(title, "-run.svg", await figureOfRun(title, sides, figure))
      : null;
  const webPage = sides && (async () => (await import("./webPage")).saveWebPage(scenario));
  return {
    Pictures: [
      { name: "This step", format: "SVG", save: stepAs(".svg") },
      { name: "This step", format: "PNG", save: stepAs(".png", pngOf) },
      { name: "The whole run, in panels", format: "SVG", save: panels },
      { name: "The run, as a web page that plays offline", format: "HTML", save: webPage },
    ],
    Data: [
      { name: "Scenario, to open again later", format: "JSON", save: () => saveScenario(scenario) },
      {
        name: "Decisions, a row for each target",
        format: "CSV",
        save: ofRun("decisions", "-decisions.csv"),
      },
      { name: "Trace of every step", format: "JSON", save: ofRun("trace", "-trace.json") },
      { name: "Graph with its outcome", format: "GraphML", save: ofRun("graphml", ".graphml") },
      { name: "Edge list", format: "CSV", save: () => data("edge_list", title, "-edges.csv") },
    ],
  };
}
