import type { JSX } from "preact";
import type { Figures } from "../../../package/bindings/types";
import { Button } from "../../design/Button";
import { download } from "../../parts/files/save";
import { showError } from "../../state/alerts";
import { askFiles } from "../../workers/files";

interface Props {
  title: string;
  /** Follows the title in each file's name. */
  name: string;
  figures: Figures;
  /** One word for each chart. */
  chartNames: string[];
  /** The ranked table, as CSV. */
  ranking?: string;
}

export function Downloads({ title, name, figures, chartNames, ranking }: Props): JSX.Element {
  return (
    <div class="row">
      {ranking && (
        <Button onClick={() => download(title, "-ranking.csv", ranking)}>
          Save ranking as CSV
        </Button>
      )}
      <Button onClick={() => download(title, `-${name}.csv`, figures.csv)}>
        Save results as CSV
      </Button>
      {figures.charts.map((chart, index) => (
        <Button
          key={chartNames[index]}
          onClick={() =>
            askFiles("chart", { chart }).then(
              ({ answer: svg }) => download(title, `-${name}-${chartNames[index]}.svg`, svg),
              showError,
            )
          }
        >
          Save {chartNames[index]} as SVG
        </Button>
      ))}
    </div>
  );
}
