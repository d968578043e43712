// What a component or a result rests on: loads, policy, exclusion zones and files.
import { bullets, el, facts, folded, table } from "../dom.js";
import { counted, general, point, sentence } from "../words.js";

const POLICY_LABELS = {
  safety_factor_indicated: "Safety factor, indicated",
  safety_factor_sound: "Safety factor, sound",
  safety_factor_trusted_mask: "Safety factor, trusted mask",
  trust_masks: "Trust masks",
  window_mm: "Window, mm",
  indication_threshold: "Indication threshold, share",
  position_tolerance_mm: "Position tolerance, mm",
  stock_mm: "Machining stock, mm",
  min_coverage: "Least coverage, share",
  max_density_offset: "Largest density offset, share",
  max_voxel_edge_mm: "Largest voxel edge, mm",
  max_surface_margin_mm: "Largest surface margin, mm",
  max_gap_volume_mm3: "Largest data gap, mm³",
  min_cycles: "Fewest cycles",
  min_amplitude_share: "Least amplitude / Rp0.2",
  allowable_damage: "Allowable damage",
};
export const policyLabel = (name) => POLICY_LABELS[name] ?? sentence(name);

export const materialName = ({ name, revision }) => (revision ? `${name}, revision ${revision}` : name);
export const loadsOf = (component) => component.loads ?? [component.load];

const scaledCase = (holder) => `${general(holder.scale)} × case ${holder.case}`;
const HOLDS = { amplitudes: "The amplitudes", ranges: "The ranges", from_to: "The from-to cycles" };
const LOAD_LINES = {
  constant: (load) =>
    `Amplitude ${scaledCase(load)}, R = ${general(load.stress_ratio)}, ${general(load.cycles)} cycles`,
  spectrum: (load, files) => {
    const blocks = load.blocks
      ? counted(load.blocks.length, "block")
      : `${HOLDS[load.holds] ?? "The blocks"} in ${files.get(load.file).name}, as multiples`;
    return `${blocks} of ${scaledCase(load)}${load.repeats === 1 ? "" : `, ${general(load.repeats)} times`}`;
  },
  series: (load) =>
    `${counted(load.runs.length, "run")} of ${load.channels.map((channel) => `${channel.column} × ${scaledCase(channel)}`).join(" + ")}`,
};

/** `files` has the record of each spectrum's file, by its id. */
export const loadFacts = (component, files) =>
  loadsOf(component).map((load) => [
    load.name ? `Load “${load.name}”` : `${sentence(load.kind)} load`,
    LOAD_LINES[load.kind](load, files) +
      (load.static.length ? `; static ${load.static.map(scaledCase).join(" + ")}` : ""),
  ]);

function policyValue(value) {
  if (typeof value === "number") return general(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (!value) return "none";
  return `mean ${value.mean_j} J${value.single_j ? `, each ${value.single_j} J` : ""} at ${value.temperature_c} °C`;
}

const ZONE_LINES = {
  box: (zone) => `box from (${point(zone.min_mm)}) to (${point(zone.max_mm)}) mm`,
  sphere: (zone) => `sphere of radius ${zone.radius_mm} mm at (${point(zone.centre_mm)}) mm`,
  cylinder: (zone) =>
    `cylinder of radius ${zone.radius_mm} mm from (${point(zone.start_mm)}) to (${point(zone.end_mm)}) mm`,
};

export function basis({ policy, exclusion_zones: zones, inputs }) {
  const zoneLines = zones.map((zone, index) => `${zone.name ?? `Zone ${index + 1}`}: ${ZONE_LINES[zone.shape](zone)}`);
  const columns = [
    ["Role", (input) => sentence(input.role), ".when"],
    ["File", (input) => input.name],
    ["SHA-256", (input) => el("code", input.sha256)],
  ];
  return [
    folded("Policy", facts(Object.entries(policy).map(([name, value]) => [policyLabel(name), policyValue(value)]))),
    zones.length > 0 && folded(`Exclusion zones (${zones.length})`, bullets(zoneLines)),
    folded(`Input files (${inputs.length})`, table(columns, inputs)),
  ];
}
