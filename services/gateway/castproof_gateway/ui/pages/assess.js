import { getAll, path, post } from "../api.js";
import { card, el, empty, heading, progressBar } from "../dom.js";
import { choice, group, more, nested, number, numbers, repeat, section, text } from "../forms/controls.js";
import { form, send } from "../forms/form.js";
import { scanFields } from "../forms/scan.js";
import { date } from "../words.js";

export async function assessPage({ parameters, signal }) {
  const [components, calibrations] = await Promise.all([getAll("components", signal), getAll("calibrations", signal)]);
  const title = heading("Assess a casting", "Upload its scans, and get the verdict");
  if (!components.length) {
    return [
      title,
      card(
        "",
        empty(
          "No component is registered yet",
          el("p", "An engineer must first register the ", el("a", { href: "#/components" }, "component"), "."),
        ),
      ),
    ];
  }
  const named = components.map((component) => [
    component.id,
    `${component.part_number}, registered ${date(component.created_at)}`,
  ]);
  const impactTest = group(
    number("temperature_c", "Test temperature, °C"),
    numbers("energies_j", "Energies, J", { hint: "One for each specimen, with spaces between." }),
  );
  const fields = [
    section(
      "Casting",
      choice("component", "Component", named, { required: true, wide: true, value: parameters.get("component") }),
      text("serial", "Serial", { required: true, value: parameters.get("serial") ?? "" }),
      more("Impact test, if the component requires one", nested("impact_test", impactTest)),
    ),
    section(
      "Scans",
      repeat("scans", "Scan", () => scanFields(calibrations), { least: 1 }),
    ),
  ];

  // After a refusal, the scans that were stored and have not changed are not sent again.
  const [stored, fileNumbers, bar] = [new Map(), new Map(), progressBar()];
  const numberOf = (file) => fileNumbers.get(file) ?? fileNumbers.set(file, fileNumbers.size).get(file);
  const start = async ({ scans, ...casting }) => {
    const ids = [];
    for (const scan of scans) {
      const stated = { ...scan, serial: casting.serial };
      const same = JSON.stringify(stated, (_, value) => (value instanceof File ? numberOf(value) : value));
      if (!stored.has(same)) stored.set(same, (await send("scans", stated, bar, signal)).id);
      ids.push(stored.get(same));
    }
    const { id } = await post("assessments", { ...casting, scans: ids });
    if (!signal.aborted) location.hash = path`/assessments/${id}`;
  };
  return [title, form(fields, "Upload and assess", start, ".long", bar)];
}
