// Shows an HTML report. A plain link to the API could not carry the key.
import { path, request } from "./api.js";
import { el, problem } from "./dom.js";
import { findKey } from "./session.js";

const id = location.hash.slice(1);
const [back, main] = [document.getElementById("back"), document.querySelector("main")];
back.hash = path`/assessments/${id}`;
addEventListener("hashchange", () => location.reload());
try {
  if (!(await findKey())) location.replace(back.href);
  const srcdoc = await (await request(path`assessments/${id}/report?format=html`)).text();
  main.replaceWith(el("iframe", { sandbox: "", title: "Report", srcdoc }));
} catch (error) {
  main.replaceChildren(problem(error));
}
