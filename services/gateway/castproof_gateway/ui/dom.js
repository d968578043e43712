// Builds elements. A string is always a text node, so users' text cannot become markup.
import { download } from "./api.js";

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** el("a.button", {href, onclick}, ...children). The attributes may be left out, and so is a child that is false. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

export function fill(node, ...children) {
  node.replaceChildren(...present(children));
  return node;
}

export const button = (label, onclick, look = "") => el(`button${look}`, { type: "button", onclick }, label);
export const card = (title, ...children) => el("section.card", title && el("h2", title), children);
export const empty = (title, ...children) => el("div.empty", el("strong", title), children);
export const badge = (word, label = word.replaceAll("_", " ")) => el("span.badge", { "data-tone": word }, label);
export const bullets = (lines) =>
  lines.length > 0 &&
  el(
    "ul.notes",
    lines.map((line) => el("li", line)),
  );
export const folded = (title, ...children) => el("details", el("summary", title), children);

export function heading(title, line, ...actions) {
  document.title = `${title} · castproof`;
  return el("div.heading", el("div", el("h1", title), line && el("p", line)), el("div.actions", actions));
}

export const facts = (pairs) =>
  el(
    "dl.facts",
    pairs.filter(Boolean).map(([name, value]) => el("div", el("dt", name), el("dd", value))),
  );

export const figures = (pairs) =>
  el(
    "dl.figures",
    pairs.map(([name, value, note]) => el("div", el("dt", name), el("dd", value), note && el("dd.hint", note))),
  );

/** A column is [title, item => cell, class of its cells]. */
export function table(columns, items = [], onRow = () => {}) {
  const head = el(
    "tr",
    columns.map(([title, , look = ""]) => el(`th${look}`, { scope: "col" }, title)),
  );
  const body = el("tbody");
  const add = (item) => {
    const row = el(
      "tr",
      columns.map(([, cell, look = ""]) => el(`td${look}`, cell(item))),
    );
    onRow(row, item);
    body.append(row);
  };
  items.forEach(add);
  return Object.assign(el("div.table", el("table", el("thead", head), body)), { add });
}

const TITLES = { 0: "No connection", 403: "Your key may not do this", 404: "Not found", 422: "This cannot be used" };

export function problem(error) {
  if (error.name === "AbortError") return "";
  if (error.status === undefined) reportError(error); // a fault of the pages themselves
  const denied = error.status === 403;
  return el(
    "div.problem",
    { role: "alert", "data-tone": denied ? "review" : "reject" },
    el("strong", TITLES[error.status] ?? "That did not work"),
    el("p", error.message, denied && " An admin can issue you such a key."),
  );
}

/** A place that shows a waiting line, and then what the promise gives, or why it failed. */
export function later(promise, line = "Loading…") {
  const place = el("div.stack", el("p.waiting", line));
  promise.then(
    (content) => fill(place, content),
    (error) => fill(place, problem(error)),
  );
  return place;
}

/** A button that is off while its work runs, and that reports a failure in `faults`. */
export function action(label, work, faults, look = "") {
  const node = button(
    label,
    async () => {
      node.disabled = true;
      fill(faults);
      await work().catch((error) => fill(faults, problem(error)));
      node.disabled = false;
    },
    look,
  );
  return node;
}

export const downloadButton = (label, route, faults) => action(label, () => download(route), faults);

/** Buttons of which one is on. */
export function switcher(label, options, chosen, onChoice) {
  const mark = (value) => buttons.forEach((node) => (node.ariaPressed = node.value === value));
  const buttons = Object.entries(options).map(([value, text]) =>
    el("button", { type: "button", value, onclick: () => (mark(value), onChoice(value)) }, text),
  );
  mark(chosen);
  return el("div.switcher", { role: "group", "aria-label": label }, buttons);
}

/** Without a total, the bar only shows that work goes on. */
export function progressBar() {
  const [line, bar] = [el("p", { role: "status" }), el("progress", { "aria-label": "Progress" })];
  const node = el("div.progress", { hidden: true }, line, bar);
  node.show = (text, done, total) => {
    node.hidden = false;
    line.textContent = text;
    if (total) bar.value = done / total;
    else bar.removeAttribute("value");
  };
  return node;
}
