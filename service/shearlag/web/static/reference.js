// "Try it" on the API reference.

import { send } from "./api.js";

async function tryOut(form) {
  let path = form.dataset.path;
  const query = new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    if (path.includes(`{${name}}`)) path = path.replace(`{${name}}`, encodeURIComponent(value));
    else if (value) query.set(name, value);
  }
  const body = form.querySelector("textarea")?.value;
  const response = await send(`${path}?${query}`, { method: form.dataset.method, body });
  const isJson = response.headers.get("Content-Type")?.includes("json");
  const text = isJson ? JSON.stringify(await response.json(), null, 2) : await response.text();
  return `${response.status} ${response.statusText}\n${text}`;
}

for (const form of document.querySelectorAll("form.try")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const textContent = await tryOut(form).catch((problem) => problem.message);
    Object.assign(form.querySelector("pre"), { textContent, hidden: false });
  });
}

const reveal = () => document.getElementById(location.hash.slice(1))?.setAttribute("open", "");
addEventListener("hashchange", reveal);
reveal();
