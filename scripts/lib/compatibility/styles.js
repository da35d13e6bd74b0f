import postcss from "postcss";
import { byName, data } from "./support.js";

/** Where these are unknown, the page is only a little plainer. */
const REFINEMENTS =
  /^(text-wrap|scrollbar-|overscroll-behavior|accent-color|resize|font-(family|optical)|text-decoration)/;
const functions = byName([data.css.types], 3);

/** @param {string} text @param {RegExp} pattern */
const namesIn = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** All that a style sheet uses outside `@supports`. @param {string} text */
export function usesOfStyles(text) {
  const sheet = postcss.parse(text);
  /** @type {import("./support.js").Use[]} */
  const uses = [];
  sheet.walkAtRules("supports", (rule) => void rule.remove());
  sheet.walkAtRules(({ name }) => void uses.push([`@${name}`, data.css["at-rules"][name]]));
  sheet.walkRules(({ selector }) => {
    for (const name of namesIn(selector, /:(\w[\w-]*)/g))
      uses.push([`:${name}`, data.css.selectors[name]]);
  });
  sheet.walkDecls(({ prop, value }) => {
    if (REFINEMENTS.test(prop)) return;
    const property = data.css.properties[prop];
    uses.push([prop, property]);
    for (const word of value.split(/[\s,]+/)) uses.push([`${prop}: ${word}`, property?.[word]]);
    for (const name of namesIn(value, /([\w-]+)\(/g)) uses.push([`${name}()`, functions.get(name)]);
  });
  return uses;
}
