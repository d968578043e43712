// A control is {node, value()}. Its value is an object with the API's field names; a field left blank is left out.
// The server checks what the values mean: here, only that each is of its kind.
import { button, el, fill, folded } from "../dom.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
// 1,500 is one and a half in one country and fifteen hundred in another, so it is refused.
const NUMBER_RULE = "Write a number such as 1.5 or 2e7: a point for decimals, and nothing between thousands.";
let lastId = 0;

export const newId = () => `field-${++lastId}`;

function labelled(label, input, { hint, required, wide }) {
  input.id = newId();
  if (hint) input.setAttribute("aria-describedby", `${input.id}-hint`);
  return el(
    wide ? "div.field.wide" : "div.field",
    el(required ? "label.required" : "label", { for: input.id }, label),
    input,
    hint && el("p.hint", { id: `${input.id}-hint` }, hint),
  );
}

/** `parse` turns the text into a value, or into undefined if it breaks the `rule`. */
export function text(name, label, options = {}) {
  const { required, placeholder, value = "", rows, attributes, parse = (typed) => typed, rule } = options;
  const input = el(rows ? "textarea" : "input", { required, placeholder, rows, autocomplete: "off", ...attributes });
  input.value = value;
  const read = () => (input.value.trim() ? parse(input.value.trim()) : undefined);
  input.addEventListener("input", () => {
    const isRefused = read() === undefined && (input.value.trim() || (required && input.value));
    input.setCustomValidity(isRefused ? (rule ?? "Spaces alone are not enough here.") : "");
  });
  return { node: labelled(label, input, options), value: () => (read() === undefined ? {} : { [name]: read() }) };
}

function toNumber(typed) {
  const plain = typed.replaceAll("−", "-");
  return NUMBER.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

export const number = (name, label, options) => text(name, label, { parse: toNumber, rule: NUMBER_RULE, ...options });

/** Several numbers in one field. `counts` says how many there may be, and `shape` arranges them. */
export function numbers(name, label, { counts, shape = (list) => list, ...options }) {
  const parse = (typed) => {
    const list = typed.split(/\s*;\s*|\s*,\s+|\s+/).map(toNumber);
    return list.includes(undefined) || (counts && !counts.includes(list.length)) ? undefined : shape(list);
  };
  const rule = `Write ${counts?.join(" or ") ?? "the"} numbers with spaces between them, and a point for decimals.`;
  return text(name, label, { parse, rule, ...options });
}

export const xyz = (name, label, options) => numbers(name, label, { counts: [3], placeholder: "x y z", ...options });

/** `choices` is {value: label}, or a list of [value, label]. Nothing is chosen for the user unless `value` says so. */
export function choice(name, label, choices, options = {}) {
  const { required, value, blank = required ? "Choose…" : "" } = options;
  const pairs = Array.isArray(choices) ? choices : Object.entries(choices);
  const select = el(
    "select",
    { required },
    el("option", { value: "" }, blank),
    pairs.map(([key, words]) => el("option", { value: key }, words)),
  );
  select.selectedIndex = 1 + pairs.findIndex(([key]) => key === value);
  const read = () => (select.selectedIndex ? { [name]: pairs[select.selectedIndex - 1][0] } : {});
  return { node: labelled(label, select, options), value: read };
}

export function files(name, label, options = {}) {
  const input = el("input", { type: "file", required: options.required, multiple: options.multiple });
  return { node: labelled(label, input, { wide: true, ...options }), value: () => ({ [name]: [...input.files] }) };
}

export const note = (...content) => ({ node: el("div.hint.wide", content), value: () => ({}) });

export function group(...controls) {
  const present = controls.flat().filter(Boolean);
  const value = () => Object.assign({}, ...present.map((control) => control.value()));
  return {
    node: el(
      "div.fields",
      present.map((control) => control.node),
    ),
    value,
  };
}

/** The control's value under one name; left out if all of it is blank. */
export function nested(name, control) {
  return { node: control.node, value: () => (Object.keys(control.value()).length ? { [name]: control.value() } : {}) };
}

export function more(title, ...controls) {
  const { node, value } = group(...controls);
  return { node: folded(title, node), value };
}

export function section(title, ...controls) {
  const { node, value } = group(...controls);
  return { node: el("section.card", el("h2", title), node), value };
}

/** A choice that brings its own fields. `kinds` is {value: [label, () => controls]}. Without a name it is not sent. */
export function variant(name, label, kinds, options) {
  const labels = Object.entries(kinds).map(([kind, [words]]) => [kind, words]);
  const chooser = choice("kind", label, labels, { required: true, ...options });
  const [node, made] = [el("div.fields"), { undefined: group() }];
  const chosen = () => chooser.value().kind;
  const show = () => {
    made[chosen()] ??= group(kinds[chosen()][1]());
    node.lastChild.replaceWith(made[chosen()].node);
  };
  fill(node, chooser.node, el("div"));
  chooser.node.addEventListener("change", show);
  show();
  return { node, value: () => ({ ...(name && chosen() && { [name]: chosen() }), ...made[chosen()].value() }) };
}

/** A list whose entries the user adds and removes. `add(control)` adds one from outside. */
export function repeat(name, noun, make, { least = 0 } = {}) {
  const [entries, list] = [new Map(), el("div.entries")];
  const number = () => {
    [...entries.keys()].forEach((node, index) => {
      node.firstChild.textContent = `${noun} ${index + 1}`;
      node.lastChild.hidden = entries.size <= least;
    });
  };
  const add = (control) => {
    const remove = () => {
      entries.delete(node);
      node.remove();
      number();
    };
    const node = el("fieldset", el("legend"), control.node, button("Remove", remove, ".remove"));
    entries.set(node, control);
    list.append(node);
    number();
  };
  while (entries.size < least) add(make());
  return {
    node: el("div.wide.repeat", list, make && button(`Add ${noun.toLowerCase()}`, () => add(make()), ".add")),
    value: () => (entries.size ? { [name]: [...entries.values()].map((control) => control.value()) } : {}),
    add,
  };
}

/** Sorts the files that were chosen together into the one that names the others, and those others. */
export function headerAndData(chosen, headerPattern) {
  const headers = chosen.length === 1 ? chosen : chosen.filter((file) => headerPattern.test(file.name));
  return headers.length === 1 ? [headers, chosen.filter((file) => file !== headers[0])] : [[], chosen];
}
