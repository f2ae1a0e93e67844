// "Try it" on the API reference, and the same call as code.

import { address, hasKey, send } from "./shared/api.js";
import { csharp, curl, python } from "./shared/snippets.js";

const LANGUAGES = { curl, python, csharp };

/** @param {HTMLFormElement} form */
function callOf(form) {
  let path = form.dataset.path ?? "";
  const query = new URLSearchParams();
  for (const { name, value } of form.querySelectorAll("input")) {
    if (path.includes(`{${name}}`)) path = path.replace(`{${name}}`, encodeURIComponent(value));
    else if (value) query.set(name, value);
  }
  if (String(query)) path += `?${query}`;
  return { path, url: address(path), method: form.dataset.method, body: form.querySelector("textarea")?.value, hasKey: hasKey() };
}

/** @param {ReturnType<typeof callOf>} call */
async function tryOut({ path, method, body }) {
  const response = await send(path, { method, body });
  const isJson = response.headers.get("Content-Type")?.includes("json");
  const text = isJson ? JSON.stringify(await response.json(), null, 2) : await response.text();
  return `${response.status} ${response.statusText}\n${text}`;
}

for (const form of [...document.forms].filter((candidate) => candidate.matches(".try"))) {
  const showCode = () => {
    for (const [language, write] of Object.entries(LANGUAGES)) {
      form.querySelector(`[data-language="${language}"]`)?.replaceChildren(write(callOf(form)));
    }
  };
  showCode();
  form.addEventListener("input", showCode);
  addEventListener("keychange", showCode);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const text = await tryOut(callOf(form)).catch((problem) => problem.message);
    const answer = form.querySelector(".answer");
    answer?.replaceChildren(text);
    answer?.removeAttribute("hidden");
  });
}

const reveal = () => document.getElementById(location.hash.slice(1))?.setAttribute("open", "");
addEventListener("hashchange", reveal);
reveal();
