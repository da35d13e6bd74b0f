// The build lowers newer syntax, but adds no missing function. This finds those by their names.

import { parseSync, Visitor } from "vite";
import { byName, data } from "./support.js";

/** @typedef {import("./support.js").Use} Use */

const { api, html, javascript } = data;
const globals = byName([javascript.builtins, api, api.Window]);
const methods = byName(
  [...Object.values(javascript.builtins), ...Object.values(api)].map(asFeature),
);
const intlOptions = byName([javascript.builtins.Intl], 4);
/** @type {Record<string, string>} */
const INTERFACES = { document: "Document", navigator: "Navigator", window: "Window" };

/** @param {unknown} value */
function asFeature(value) {
  return /** @type {import("./support.js").Feature} */ (value);
}

/** @param {object | null} node */
const nameOf = (node) => (node && "name" in node ? String(node.name) : "");

/** @param {string} name */
const isGlobal = (name) => /^[A-Z]/.test(name) || Object.hasOwn(INTERFACES, name);

/**
 * What a script uses of the browser, and the names that it defines, which are then not the browser's.
 * An optional call, `a.b?.()`, is taken to cope with a lack.
 * @param {string} file @param {string} text
 */
export function usesOfScript(file, text) {
  /** @type {{ certain: Use[], unlessDefined: Use[], defined: string[] }} */
  const found = { certain: [], unlessDefined: [], defined: [] };
  /** @param {object | null} node */
  const define = (node) => void found.defined.push(nameOf(node));
  /** @param {object} node */
  const useGlobal = (node) => found.unlessDefined.push([nameOf(node), globals.get(nameOf(node))]);
  new Visitor({
    CallExpression({ callee, optional }) {
      if (optional) return;
      if (callee.type !== "MemberExpression") return void useGlobal(callee);
      if (callee.computed || isGlobal(nameOf(callee.object))) return;
      const name = nameOf(callee.property);
      found.unlessDefined.push([name, methods.get(name)]);
    },
    NewExpression: ({ callee }) => void useGlobal(callee),
    MemberExpression({ object, property }) {
      const [owner, name] = [nameOf(object), nameOf(property)];
      if (!isGlobal(owner)) return;
      const members = globals.get(INTERFACES[owner] ?? owner);
      useGlobal(object);
      found.certain.push([`${owner}.${name}`, members?.[`${name}_static`] ?? members?.[name]]);
    },
    Property({ key, value }) {
      define(key);
      const option = intlOptions.get(`options_${nameOf(key)}_parameter`);
      const choice = value.type === "Literal" ? String(value.value) : "";
      found.certain.push([`${nameOf(key)}: ${choice}`, option?.[choice] ?? option]);
    },
    JSXOpeningElement({ name, attributes }) {
      const element = html.elements[nameOf(name)];
      if (!element) return;
      found.certain.push([`<${nameOf(name)}>`, element]);
      for (const attribute of attributes) {
        const key = attribute.type === "JSXAttribute" ? nameOf(attribute.name).toLowerCase() : "";
        found.certain.push([`${key}=`, element[key] ?? html.global_attributes[key]]);
      }
    },
    FunctionDeclaration: ({ id }) => define(id),
    ImportSpecifier: ({ local }) => define(local),
    MethodDefinition: ({ key }) => define(key),
    TSPropertySignature: ({ key }) => define(key),
    VariableDeclarator: ({ id }) => define(id),
  }).visit(parseSync(file, text).program);
  return found;
}
