import { getAll, path } from "../api.js";
import { card, el, empty, heading, table } from "../dom.js";
import { may } from "../session.js";
import { loadsOf, materialName } from "../views/basis.js";
import { date } from "../words.js";

const COLUMNS = [
  ["Part number", (record) => el("a.name", { href: path`#/components/${record.id}` }, record.part_number)],
  ["Material", (record) => materialName(record.material)],
  [
    "Loads",
    (record) =>
      loadsOf(record)
        .map((load) => load.name ?? load.kind)
        .join(", "),
    ".wide-only",
  ],
  ["Registered", (record) => date(record.created_at), ".when"],
];

export async function componentsPage({ signal }) {
  const components = await getAll("components", signal);
  const none = empty(
    "No component is registered yet",
    el("p", "An engineer registers each one once, from its FE result and its loads."),
  );
  return [
    heading(
      "Components",
      "Each is a stress model with its material, loads and policy",
      may("engineer") && el("a.button.primary", { href: "#/components/new" }, "Register a component"),
    ),
    card("", components.length ? table(COLUMNS, components) : none),
  ];
}
