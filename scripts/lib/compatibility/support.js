// What the oldest browsers lack, by MDN's compatibility data.

import { createRequire } from "node:module";
import { OLDEST_BROWSERS } from "../oldestBrowsers.js";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */
/** @typedef {[name: string, feature: Feature | undefined]} Use */

/** @type {import("@mdn/browser-compat-data").CompatData} */
export const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** A prefix will do, since the build adds those of CSS. @param {Feature | undefined} feature */
export function browsersLacking(feature) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  return Object.entries(OLDEST_BROWSERS).flatMap(([browser, oldest]) => {
    const hasIt = [support[/** @type {"chrome"} */ (browser)] ?? []].flat().some((entry) => {
      const since = String(entry.version_added).replace("≤", "");
      const isOldEnough =
        /^\d/.test(since) && since.localeCompare(oldest, "en", { numeric: true }) <= 0;
      return isOldEnough && !entry.flags && !entry.alternative_name;
    });
    return hasIt ? [] : [`${browser} ${oldest}`];
  });
}

/**
 * The features under `parents`, by name. Of several with one name, one that is supported stands,
 * since a name alone does not say which is meant.
 * @param {Feature[]} parents @param {number} depth
 */
export function byName(
  parents,
  depth = 1,
  found = /** @type {Map<string, Feature>} */ (new Map()),
) {
  for (const [name, child] of parents.flatMap((parent) => Object.entries(parent))) {
    if (name === "__compat") continue;
    const feature = /** @type {Feature} */ (child);
    if (!found.has(name) || browsersLacking(feature).length === 0) found.set(name, feature);
    if (depth > 1) byName([feature], depth - 1, found);
  }
  return found;
}
