// The title block of the sheets. It belongs to the user's project, wherever it is shown.

import { change, getState, subscribe } from "../store/store.js";
import { contract } from "./contract.js";
import { element } from "./dom.js";

/**
 * Fill `holder` with the fields, and keep them in step with the project.
 * @param {HTMLElement} holder
 * @param {string} [prefix] It begins each control's id, as in "sheet-job".
 */
export function connectTitleBlock(holder, prefix = holder.id) {
  for (const [name, schema] of Object.entries(contract.components.schemas.TitleBlock.properties)) {
    const id = `${prefix}-${name}`;
    const control = element("input", { id, maxlength: schema.maxLength, "data-in-state": true, autocomplete: "off" });
    control.addEventListener("input", () => keep(name, control.value));
    const render = () => {
      const text = getState().project.title_block[name] ?? "";
      if (control.value !== text) control.value = text;
    };
    subscribe(render);
    render();
    holder.append(element("div", { class: "field" }, element("label", { for: id }, schema["x-label"]), control));
  }
}

/** @type {(name: string, text: string) => void} */
function keep(name, text) {
  const block = { ...getState().project.title_block, [name]: text };
  if (!text) delete block[name];
  change("the change to the title block", (state) => ({ ...state, project: { ...state.project, title_block: block } }), { mergeWith: `title block ${name}` });
}
