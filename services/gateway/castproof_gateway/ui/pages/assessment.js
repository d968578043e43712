import { get, isUnfinished, path, terms } from "../api.js";
import { bullets, card, downloadButton, el, facts, figures, fill, heading, later, problem, table } from "../dom.js";
import { may } from "../session.js";
import { basis, materialName } from "../views/basis.js";
import { dispositions } from "../views/dispositions.js";
import { findingsView } from "../views/findings.js";
import { watch, withoutResult } from "../views/work.js";
import { count, date, density, point, sentence, share, size, utilisation, volume } from "../words.js";

function verdict(result, wordsOfReasons) {
  const reason = ({ code, detail }) => {
    const { title = sentence(code), remedy } = wordsOfReasons[code] ?? {};
    return el("li", el("strong", title), el("p", detail), remedy && el("p.hint", `What would settle it: ${remedy}`));
  };
  // The summary begins with the verdict and its codes, which are spelled out here. What follows qualifies it.
  const [, ...qualifiers] = result.summary.split("; ");
  const why = result.reasons.length
    ? el("ul", result.reasons.map(reason))
    : el("strong", "Nothing that was assessed speaks against service.");
  return el(
    "section.verdict",
    { "data-tone": result.verdict, "aria-label": "Verdict" },
    el("h2", sentence(result.verdict)),
    el(
      "div.stack",
      why,
      qualifiers.map((words) => el("p", `${sentence(words)}.`)),
    ),
  );
}

const keyFigures = (result) =>
  figures([
    [
      "Utilisation, indicated",
      result.voxels.indicated ? utilisation(result.utilisation.indicated) : "–",
      "The limit is 1",
    ],
    ["Utilisation, sound", utilisation(result.utilisation.sound), `Governing load: ${result.governing_load}`],
    [
      "Coverage",
      share(result.coverage),
      result.critical_volume_mm3 ? `of ${volume(result.critical_volume_mm3)} critical volume` : "Nothing is critical",
    ],
    [
      "Findings",
      count(result.findings_total),
      result.excluded_findings_total
        ? `and ${count(result.excluded_findings_total)} in exclusion zones`
        : `in ${count(result.voxels.assessed)} voxels`,
    ],
  ]);

const REGION_COLUMNS = [
  ["Centre, mm", (region) => point(region.centre_mm)],
  ["Most stressed at, mm", (region) => point(region.most_stressed_mm)],
  ["Volume", (region) => volume(region.volume_mm3), ".number"],
];

function details({ id, result }) {
  const faults = el("div");
  const scanColumns = [
    ["Scan", (scan) => scan.name],
    ["Voxel", (scan) => size(scan.spacing_mm), ".when.wide-only"],
    ["Assessed", (scan) => count(scan.voxels.assessed), ".number.wide-only"],
    ["Indicated", (scan) => count(scan.voxels.indicated), ".number.wide-only"],
    ["Median density", (scan) => density(scan.median_density_g_cm3), ".number"],
    [
      "For ParaView",
      (scan) => downloadButton("Fields", path`assessments/${id}/field?scan=${result.scans.indexOf(scan) + 1}`, faults),
      ".number",
    ],
  ];
  const impact = (check) => [
    "Impact test",
    check.passed
      ? `Passed: ${check.energies_j.join(", ")} J at ${check.temperature_c} °C`
      : `Failed: ${check.shortfalls.join("; ")}`,
  ];
  return card(
    "Basis",
    facts([
      ["Material", materialName(result.material)],
      ...result.loads.map((load) => ["Load", `${load.name}: ${load.description}`]),
      ...result.impact_checks.map(impact),
      ["Program", `castproof ${result.version}`],
      ["Record", el("code", id)],
    ]),
    table(scanColumns, result.scans),
    faults,
    bullets(result.notes),
    el("div", basis(result)),
  );
}

export async function assessmentPage({ id, signal, reload }) {
  const route = path`assessments/${id}`;
  const [record, { reasons }] = await Promise.all([get(route, signal), terms()]);
  const line = [
    el("a", { href: path`#/components/${record.component}` }, record.part_number),
    ` · ${date(record.finished_at ?? record.created_at)}`,
  ];
  if (isUnfinished(record)) {
    const { node, ended } = watch(route, signal);
    ended.then(
      () => signal.aborted || reload(),
      (error) => fill(node, problem(error)),
    );
    return [heading(record.serial, line), card("The assessment is under way", node)];
  }
  const { result } = record;
  if (!result) {
    const again = path`#/assessments/new?component=${record.component}&serial=${record.serial}`;
    return [
      heading(record.serial, line, may("inspector") && el("a.button.primary", { href: again }, "Assess it again")),
      card("No verdict: this assessment releases nothing", withoutResult(record)),
    ];
  }
  const faults = el("div");
  return [
    heading(
      record.serial,
      line,
      el("a.button", { href: path`ui/report.html#${id}` }, "Read the report"),
      downloadButton("PDF", `${route}/report?format=pdf`, faults),
      downloadButton("HTML", `${route}/report?format=html`, faults),
      downloadButton("Export the record", `${route}/export`, faults),
    ),
    faults,
    verdict(result, reasons),
    keyFigures(result),
    findingsView(record, signal),
    result.uninspected_regions.length > 0 &&
      card("Critical volume that was not inspected", table(REGION_COLUMNS, result.uninspected_regions)),
    card("Disposition", later(dispositions(record, signal))),
    details(record),
  ];
}
