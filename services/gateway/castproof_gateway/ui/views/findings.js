// The part with its findings marked, their list, and the slices around the chosen one.
import { get, path, query } from "../api.js";
import { action, card, el, empty, facts, fill, later, switcher, table } from "../dom.js";
import { count, density, fixed, point, size, stress, utilisation, volume } from "../words.js";
import { partView } from "./part-view.js";
import { slicesView } from "./slices.js";

const MARKED = 30; // more pins would hide the part; a chosen finding always has one

const toneOf = ({ finding, excluded }) => (excluded ? "excluded" : finding.utilisation > 1 ? "reject" : "within");
const labelOf = ({ number, excluded }) => `${excluded ? "E" : ""}${number}`;

function findingFacts(finding, result) {
  const life = typeof finding.life === "number" ? finding.life.toExponential(1).replace("+", "") : finding.life;
  return facts([
    ["Utilisation", el("strong", utilisation(finding.utilisation))],
    ["Amplitude", stress(finding.amplitude_mpa)],
    finding.allowable_amplitude_mpa !== null && ["Allowable amplitude", stress(finding.allowable_amplitude_mpa)],
    ["Mean stress", stress(finding.mean_mpa)],
    ["Life", `${life} ${finding.life_unit}`],
    ["Load", finding.load],
    ["Density", density(finding.density_g_cm3)],
    ["Lowest density", density(finding.lowest_density_g_cm3)],
    ["Notch factor", fixed(finding.notch_factor, 2)],
    ["Depth", `${fixed(finding.depth_mm, 1)} mm`],
    ["Extent", size(finding.extent_mm)],
    ["Scan", result.scans[finding.scan - 1].name],
  ]);
}

export function findingsView({ id, result }, signal) {
  const entry = (excluded, before) => (finding, index) => ({ finding, excluded, number: before + index + 1 });
  const [counting, excluded] = [result.findings.map(entry(false, 0)), result.excluded_findings.map(entry(true, 0))];
  const view = partView(
    path`assessments/${id}/surface`,
    { zones: result.exclusion_zones, regions: result.uninspected_regions },
    signal,
  );
  const detail = el("section.card", { hidden: true });
  const shown = { quantity: "density" };
  let chosen;
  let loading = new AbortController();

  function mark(item) {
    if (item.pin) return;
    const attributes = {
      type: "button",
      "data-tone": toneOf(item),
      "aria-label": `Finding ${labelOf(item)} on the part`,
    };
    item.pin = el("button.pin", { ...attributes, onclick: () => choose(item, true) }, labelOf(item));
    item.pin.style.zIndex = item.excluded ? 1 : Math.max(2, MARKED + 2 - item.number); // the worse lies on top
    view.mark(item.pin, item.finding.position_mm, item.finding.bounds);
  }

  function choose(item, byUser) {
    mark(item);
    for (const one of [chosen, item].filter(Boolean))
      one.pin.ariaCurrent = one.row.ariaCurrent = one === item ? "true" : null;
    chosen = item;
    loading.abort();
    loading = new AbortController();
    const slices = get(
      path`assessments/${id}/findings/${item.number}/slices?excluded=${item.excluded}`,
      loading.signal,
    );
    detail.hidden = false;
    fill(
      detail,
      el("h2", `Finding ${labelOf(item)} at ${point(item.finding.position_mm)} mm`),
      item.excluded && el("p.hint", "It lies in an exclusion zone, and does not enter the verdict."),
      item.finding.material_missing && el("p", "Material is missing here."),
      el(
        "div.finding",
        later(
          slices.then((cube) => slicesView(cube, shown)),
          "Cutting the slices…",
        ),
        findingFacts(item.finding, result),
      ),
    );
    if (byUser) detail.firstChild.scrollIntoView({ block: "nearest" });
  }

  function list(items, total, isExcluded) {
    const columns = [
      [
        "No.",
        (item) =>
          el(
            "button.pin",
            { type: "button", "data-tone": toneOf(item), "aria-label": `Finding ${labelOf(item)}` },
            labelOf(item),
          ),
      ],
      ["Utilisation", ({ finding }) => utilisation(finding.utilisation), ".number"],
      ["Volume", ({ finding }) => volume(finding.volume_mm3), ".number"],
      ["Position, mm", ({ finding }) => point(finding.position_mm), ".number"],
    ];
    const rows = table(columns, items, (row, item) => {
      item.row = row;
      row.addEventListener("click", () => choose(item, true));
    });
    const faults = el("div");
    let [listed, cursor] = [items.length, String(items.length)];
    const addPage = async () => {
      const page = await get(`${path`assessments/${id}/findings`}?${query({ cursor, excluded: isExcluded })}`, signal);
      page.items.map(entry(isExcluded, listed)).forEach(rows.add);
      [listed, cursor, more.hidden] = [listed + page.items.length, page.next, !page.next];
    };
    const more = action("Show more", addPage, faults, ".more");
    more.hidden = listed >= total;
    return total
      ? el("div.finding-list", rows, faults, more)
      : empty("No shrinkage is indicated", el("p", "This holds for the assessed voxels."));
  }

  const lists = {
    counting: list(counting, result.findings_total, false),
    excluded: list(excluded, result.excluded_findings_total, true),
  };
  const place = el("div", lists.counting);
  const kinds = {
    counting: `Findings (${count(result.findings_total)})`,
    excluded: `In exclusion zones (${count(result.excluded_findings_total)})`,
  };
  [...counting, ...excluded].slice(0, MARKED).forEach(mark);
  if (counting.length) choose(counting[0], false);
  const overview = el(
    "div.split",
    view.node,
    el(
      "div.stack",
      excluded.length
        ? switcher("Findings", kinds, "counting", (kind) => fill(place, lists[kind]))
        : el("h2", "Findings, worst first"),
      place,
      counting.length + excluded.length > MARKED &&
        el("p.hint", `The part shows the worst ${MARKED}, and any that you choose.`),
    ),
  );
  return [card("", overview), detail];
}
