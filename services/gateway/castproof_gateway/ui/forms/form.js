import { upload } from "../api.js";
import { el, fill, problem } from "../dom.js";
import { megabytes } from "../words.js";
import { group } from "./controls.js";

/** Gives the controls' value to `submit`, and is locked until that ends. After a refusal all that was typed is there. */
export function form(controls, label, submit, look = "", progress = undefined) {
  const [fields, faults] = [group(controls), el("div.wide")];
  const lock = el("fieldset.lock", fields.node, faults, el("div.actions", el("button.primary", label)));
  const onsubmit = async (event) => {
    event.preventDefault();
    const focused = document.activeElement;
    fill(faults);
    lock.disabled = true;
    try {
      await submit(fields.value());
    } catch (error) {
      fill(faults, problem(error));
    }
    lock.disabled = false;
    focused.focus({ preventScroll: true });
    faults.firstElementChild?.scrollIntoView({ block: "nearest" });
  };
  const node = el(`form${look}`, { onsubmit }, lock, progress);
  // The browser cannot point at a wrong field that is folded away.
  const unfold = (inner) => inner && (inner.toggleAttribute("open", true), unfold(inner.parentNode.closest("details")));
  node.addEventListener("invalid", ({ target }) => unfold(target.closest("details")), true);
  return node;
}

/** Uploads, and tells on the bar how far it has come. */
export async function send(route, fields, bar, signal) {
  const name = fields.file?.[0]?.name ?? "the files";
  const onProgress = (sent, total) =>
    sent < total
      ? bar.show(`Uploading ${name}: ${megabytes(sent)} of ${megabytes(total)}. Stay on this page`, sent, total)
      : bar.show(`The server is reading ${name}`);
  bar.show(`Uploading ${name}`);
  bar.scrollIntoView({ block: "nearest" });
  try {
    return await upload(route, fields, onProgress, signal);
  } finally {
    bar.hidden = true;
  }
}
