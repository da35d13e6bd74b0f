import type { JSX } from "preact";
import { Button } from "../design/Button";
import type { Figures } from "../engine/types";
import { askFiles } from "../files/client";
import { download } from "../files/export/save";
import { showError } from "../shell/alerts";

interface Props {
  title: string;
  figures: Figures;
  /** One word for each chart. */
  chartNames: string[];
}

export function Downloads({ title, figures, chartNames }: Props): JSX.Element {
  return (
    <div class="row">
      <Button onClick={() => download(title, "-results.csv", figures.csv)}>
        Save results as CSV
      </Button>
      {figures.charts.map((chart, index) => (
        <Button
          key={chartNames[index]}
          onClick={() =>
            askFiles("chart", { chart }).then(
              ({ answer: svg }) => download(title, `-${chartNames[index]}.svg`, svg),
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
