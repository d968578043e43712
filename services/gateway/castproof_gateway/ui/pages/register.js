import { Problem, getAll, path, post, terms } from "../api.js";
import { bullets, button, card, el, facts, fill, heading, progressBar } from "../dom.js";
import { choice, files, repeat, section, text, variant } from "../forms/controls.js";
import { form, send } from "../forms/form.js";
import { loadFields } from "../forms/loads.js";
import { exclusionZoneFields, policyFields } from "../forms/policy.js";
import { LENGTH_UNITS } from "../forms/scan.js";
import { count, date, size } from "../words.js";

const required = true;

function modelForm(models, onModel, signal) {
  const newFile = () => [
    files("file", "FE result", {
      required,
      hint: "CalculiX, Ansys, Abaqus, VMAP or VTK. Put several files into one zip.",
    }),
    choice("length_unit", "Length unit", LENGTH_UNITS, { required, hint: "No FE format states its units." }),
    choice("stress_unit", "Stress unit", { MPa: "MPa", Pa: "Pa", psi: "psi", ksi: "ksi" }, { required }),
  ];
  const named = models.map((model) => [
    model.id,
    `${model.name}, in ${model.length_unit} and ${model.stress_unit}, ${date(model.created_at)}`,
  ]);
  const sources = {
    upload: ["Upload a file", newFile],
    stored: ["Use a stored model", () => [choice("id", "Stored model", named, { required, wide: true })]],
  };
  const bar = progressBar();
  const read = async ({ id, ...stated }) =>
    onModel(models.find((model) => model.id === id) ?? (await send("stress-models", stated, bar, signal)));
  return form(
    models.length ? [variant(null, "Source", sources, { value: "upload" })] : newFile(),
    "Continue",
    read,
    "",
    bar,
  );
}

const modelFacts = (model) => [
  facts([
    ["File", model.name],
    ["Units", `${model.length_unit} and ${model.stress_unit}`],
    ["Size of the part", size(model.bounds.max_mm.map((high, axis) => high - model.bounds.min_mm[axis]))],
    ["Nodes", count(model.nodes)],
    ["Load cases", count(model.cases.length)],
  ]),
  bullets(model.notes),
];

function designForm(model, materials, defaults, signal) {
  // The list holds every revision, newest first. A name stands for its latest.
  const latest = new Map(materials.toReversed().map((material) => [material.name, material]));
  const usable = [...latest.values()]
    .filter((material) => !material.missing_for_release.length)
    .map(({ name }) => [name, name]);
  const fields = [
    section(
      "2. Part",
      text("part_number", "Part number", { required }),
      choice("material", "Material", usable.sort(), { required }),
    ),
    section(
      "3. Loads",
      repeat("loads", "Load", () => loadFields(model.cases, signal), { least: 1 }),
    ),
    section("4. Policy", policyFields(defaults), exclusionZoneFields()),
  ];
  const register = async ({ loads, ...design }) => {
    if (loads.some((load) => load.kind === "series" && !load.runs))
      throw new Problem(422, "A time series needs a run. Choose its files under “Add runs”.");
    const { id } = await post("components", {
      ...design,
      stress_model: model.id,
      ...(loads.length > 1 ? { loads } : { load: loads[0] }),
    });
    if (!signal.aborted) location.hash = path`/components/${id}`;
  };
  return form(fields, "Register", register, ".long");
}

export async function registerPage({ signal, reload }) {
  const [models, materials, { policy }] = await Promise.all([
    getAll("stress-models", signal),
    getAll("materials", signal),
    terms(),
  ]);
  const [first, rest] = [el("div.stack"), el("div")];
  const onModel = (model) => {
    fill(first, modelFacts(model), el("div.actions", button("Start again with another model", reload)));
    fill(rest, designForm(model, materials, policy, signal));
  };
  fill(first, modelForm(models, onModel, signal));
  return [
    heading("Register a component", "A component never changes: for a new load or policy, register it again"),
    card("1. Stress model", first),
    rest,
  ];
}
