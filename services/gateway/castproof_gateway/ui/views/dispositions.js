// What people decided about a casting, and the form that adds a decision.
import { getAll, path, post } from "../api.js";
import { badge, el, fill } from "../dom.js";
import { choice, text } from "../forms/controls.js";
import { form } from "../forms/form.js";
import { may } from "../session.js";
import { date } from "../words.js";

const DECISIONS = { accept: "Accept", accept_by_concession: "Accept by concession", scrap: "Scrap", rescan: "Rescan" };
const required = true;

const entry = (signed, index) =>
  el(
    index ? "li.superseded" : "li",
    el(
      "p",
      badge(signed.decision, DECISIONS[signed.decision]),
      el("strong", signed.signed_by),
      el(
        "span.hint",
        `${date(signed.created_at)} · key: ${signed.key_name ?? signed.key_id}${index ? " · superseded" : ""}`,
      ),
    ),
    el("p.reason", signed.reason),
  );

export async function dispositions({ id, verdict }, signal) {
  const route = path`assessments/${id}/dispositions`;
  const [signed, place] = [await getAll(route, signal), el("div.stack")];
  const offered = Object.entries(DECISIONS).filter(([decision]) => decision !== "accept" || verdict !== "reject");
  const signingForm = () => {
    // Signing again after a lost answer then adds no second entry.
    const once = { "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") };
    const fields = [
      choice("decision", "Decision", offered, { required }),
      text("signed_by", "Your name", { required, attributes: { autocomplete: "name" } }),
      text("reason", "Reason", {
        required,
        rows: 2,
        wide: true,
        hint: "It cannot be changed or removed, and it never alters the verdict.",
      }),
    ];
    return form(fields, "Sign", async (disposition) => {
      signed.unshift(await post(route, disposition, once));
      show();
    });
  };
  const show = () => {
    const list = signed.length ? el("ol.dispositions", signed.map(entry)) : el("p.hint", "Nobody has signed yet.");
    const signing = may("engineer")
      ? el("details", { open: !signed.length }, el("summary", "Sign a disposition"), signingForm())
      : el("p.hint", "Signing needs an engineer's key.");
    fill(place, list, signing);
  };
  show();
  return place;
}
