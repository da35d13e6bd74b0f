import { usesOfScript } from "./scripts.js";
import { usesOfStyles } from "./styles.js";
import { browsersLacking } from "./support.js";

/**
 * What the page uses and one of the oldest browsers lacks.
 * @param {Record<string, string>} sources The text of each script and style sheet, by its path.
 */
export function compatibilityFaults(sources) {
  const files = Object.entries(sources).map(([file, text]) =>
    file.endsWith(".css")
      ? { file, certain: usesOfStyles(text), unlessDefined: [], defined: [] }
      : { file, ...usesOfScript(file, text) },
  );
  const defined = new Set(files.flatMap((file) => file.defined));
  const faults = files.flatMap(({ file, certain, unlessDefined }) =>
    [...certain, ...unlessDefined.filter(([name]) => !defined.has(name))].flatMap(
      ([name, feature]) => {
        const lacking = browsersLacking(feature);
        return lacking.length > 0 ? [`${file}: ${name} is not in ${lacking.join(", ")}`] : [];
      },
    ),
  );
  return [...new Set(faults)];
}
