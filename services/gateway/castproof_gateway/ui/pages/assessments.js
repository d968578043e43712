import { query } from "../api.js";
import { card, el, empty, fill, heading, later } from "../dom.js";
import { choice, text } from "../forms/controls.js";
import { form } from "../forms/form.js";
import { may } from "../session.js";
import { assessmentList } from "../views/assessment-list.js";
import { sentence } from "../words.js";

const named = (...words) => Object.fromEntries(words.map((word) => [word, sentence(word)]));

export function assessmentsPage({ parameters, signal }) {
  const given = (name) => ({ value: parameters.get(name) ?? undefined });
  const fields = [
    text("serial", "Serial", given("serial")),
    text("part_number", "Part number", given("part_number")),
    choice("verdict", "Verdict", named("release", "reject", "review"), { blank: "Any", ...given("verdict") }),
    choice("status", "Status", named("queued", "running", "succeeded", "failed", "cancelled"), {
      blank: "Any",
      ...given("status"),
    }),
  ];
  const results = el("div");
  const show = (filter) => {
    const search = String(query(filter));
    history.replaceState(null, "", `#/assessments${search && "?"}${search}`);
    const whenEmpty = search
      ? empty("No assessment matches", el("p", "A serial or a part number must match in full, with its capitals."))
      : empty(
          "No casting has been assessed yet",
          el(
            "p",
            "First register a ",
            el("a", { href: "#/components" }, "component"),
            ". Then upload the scans of each casting.",
          ),
        );
    fill(results, later(assessmentList(filter, whenEmpty, signal)));
  };
  const filters = form(fields, "Filter", show, ".filters");
  filters.addEventListener("change", ({ target }) => target.matches("select") && filters.requestSubmit());
  show(Object.assign({}, ...fields.map((field) => field.value())));
  return [
    heading(
      "Assessments",
      "Newest first",
      may("inspector") && el("a.button.primary", { href: "#/assessments/new" }, "Assess a casting"),
    ),
    card("", filters, results),
  ];
}
