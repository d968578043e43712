// A field that uploads load files as soon as they are chosen, so that their columns can be offered.
import { Problem } from "../api.js";
import { el, fill, problem, progressBar } from "../dom.js";
import { counted } from "../words.js";
import { files } from "./controls.js";
import { send } from "./form.js";

const ENDING = /\.[^.]*$/;

/** Bladed and HAWC2 keep a run in two files: .%41 with .$41, and .sel with .dat. */
function uploadsOf(chosen) {
  const valuesName = ({ name }) =>
    name.toLowerCase().replace(ENDING, (ending) => (ending === ".sel" ? ".dat" : ending.replace("%", "$")));
  const valuesOf = (header) =>
    chosen.filter((file) => file !== header && file.name.toLowerCase() === valuesName(header));
  const values = new Set(chosen.flatMap(valuesOf));
  return chosen.filter((file) => !values.has(file)).map((file) => ({ file: [file], data: valuesOf(file) }));
}

export function describeLoadFile({ name, summary }) {
  if (!summary) return [el("strong", name)];
  const headings = summary.channels.map((channel) => channel.name);
  const columns = headings.every(Boolean)
    ? headings.slice(0, 12).join(", ") + (headings.length > 12 ? ", …" : "")
    : counted(headings.length, "column");
  return [el("strong", name), `: ${counted(summary.rows, "row")} of ${columns}`];
}

/** Calls onRecord with each stored file. The form cannot be sent while one is under way, or after one was refused. */
export function loadFiles(label, { hint, multiple, onRecord }, signal) {
  const field = files("chosen", label, { hint, multiple, required: !multiple });
  const [input, bar, faults] = [field.node.querySelector("input"), progressBar(), el("div")];
  let sending = new AbortController();
  input.addEventListener("change", async () => {
    sending.abort();
    const own = AbortSignal.any([signal, (sending = new AbortController()).signal]);
    fill(faults);
    input.setCustomValidity("Wait until the upload has ended.");
    const uploads = uploadsOf(field.value().chosen);
    const left = new Set(uploads);
    try {
      for (const one of uploads) {
        onRecord(await send("load-files", one, bar, own));
        left.delete(one);
      }
      input.setCustomValidity("");
      if (multiple) input.value = "";
    } catch (error) {
      if (own.aborted) return;
      const lacking = [...left].map(({ file }) => file[0].name).join(", ");
      fill(faults, problem(new Problem(error.status, `${error.message}\nNot added: ${lacking}.`)));
      input.setCustomValidity("These files were not all stored. Choose the missing ones again.");
    }
  });
  return { node: el("div.wide.stack", field.node, bar, faults), value: () => ({}) };
}
