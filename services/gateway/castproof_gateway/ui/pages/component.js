import { get, isUnfinished, path, post, query } from "../api.js";
import {
  action,
  bullets,
  card,
  downloadButton,
  el,
  empty,
  facts,
  fill,
  folded,
  heading,
  later,
  problem,
  table,
} from "../dom.js";
import { may } from "../session.js";
import { assessmentList } from "../views/assessment-list.js";
import { basis, loadFacts, loadsOf, materialName } from "../views/basis.js";
import { partView } from "../views/part-view.js";
import { watch, withoutResult } from "../views/work.js";
import { count, date, density, fixed, sentence, volume } from "../words.js";

// By zone number. The assessed zones grow darker towards the worse, so that they read the same to any colour vision.
const ZONE_COLOURS = ["#e4e9ee", "#ffcb52", "#e0561c", "#5c1150", "#86aed3"];

function zoneName(zone) {
  const swatch = el("span.swatch");
  swatch.style.background = ZONE_COLOURS[zone.number];
  return [el("strong", swatch, sentence(zone.name)), el("p.hint", zone.meaning)];
}

function mapView({ id, result: map }, signal) {
  const faults = el("div");
  const share = (percent) => (percent > 0 && percent < 0.1 ? "< 0.1 %" : `${fixed(percent, 1)} %`);
  const zoneColumns = [
    ["Zone", zoneName],
    [
      "Volume",
      (zone) => [volume(zone.volume_mm3), el("p.hint", share((100 * zone.volume_mm3) / map.volume_mm3))],
      ".number",
    ],
    ["Least density", (zone) => (zone.min_density_g_cm3 ? density(zone.min_density_g_cm3) : "–"), ".number"],
  ];
  const steps = map.zones.flatMap((zone) => zone.steps);
  const stepColumns = [
    ["Tolerable down to", (step) => density(step.min_density_g_cm3)],
    ["Volume", (step) => volume(step.volume_mm3), ".number"],
  ];
  const view = partView(path`inspection-maps/${id}/surface`, { zoneColours: ZONE_COLOURS }, signal);
  return el(
    "div.split",
    el(
      "div.stack",
      view.node,
      el("p.hint", "The picture shows the zones at the surface. The file for ParaView also holds the inside."),
    ),
    el(
      "div.stack",
      el(
        "p",
        map.critical_volume_mm3
          ? ["Inspect the critical volume: ", el("strong", volume(map.critical_volume_mm3))]
          : "Under this load there is no critical volume in the part",
        ` of ${volume(map.volume_mm3)}.`,
      ),
      table(zoneColumns, map.zones),
      el(
        "div",
        steps.length > 0 && folded("The limited zone, by density", table(stepColumns, steps)),
        folded(`Notes (${map.notes.length})`, bullets(map.notes)),
      ),
      el("div.actions", downloadButton("Download for ParaView", path`inspection-maps/${id}/field`, faults)),
      faults,
    ),
  );
}

async function inspectionMap(component, signal) {
  const [place, faults] = [el("div.stack"), el("div")];
  const make = async () => show(await post("inspection-maps", { component }));
  const offer = () => [
    may("inspector")
      ? action("Make the map", make, faults, ".primary")
      : el("p", "An inspector or an engineer can make it."),
    faults,
  ];
  const show = (record) => {
    if (isUnfinished(record)) {
      const { node, ended } = watch(path`inspection-maps/${record.id}`, signal);
      fill(place, node);
      ended.then(show).catch((error) => fill(place, problem(error)));
    } else fill(place, record.result ? mapView(record, signal) : [withoutResult(record), el("div", offer())]);
  };
  const { items } = await get(`inspection-maps?${query({ component })}`, signal);
  const known = items.find(({ status }) => status === "succeeded") ?? items[0];
  if (known) show(await get(path`inspection-maps/${known.id}`, signal));
  else
    fill(
      place,
      empty(
        "No map has been made yet",
        el("p", "It shows where to inspect, and how much shrinkage is tolerable there."),
        offer(),
      ),
    );
  return place;
}

export async function componentPage({ id, signal }) {
  const component = await get(path`components/${id}`, signal);
  const model = await get(path`stress-models/${component.stress_model}`, signal);
  const spectra = loadsOf(component).filter((load) => load.file);
  const files = await Promise.all(spectra.map((load) => get(path`load-files/${load.file}`, signal)));
  const assess =
    may("inspector") && el("a.button.primary", { href: path`#/assessments/new?component=${id}` }, "Assess a casting");
  return [
    heading(component.part_number, [`Registered ${date(component.created_at)} · `, el("code", id)], assess),
    card("Inspection map", later(inspectionMap(id, signal))),
    card(
      "Castings",
      later(assessmentList({ component: id }, empty("No casting of this component has been assessed yet"), signal)),
    ),
    card(
      "Definition",
      facts([
        ["Material", materialName(component.material)],
        [
          "Stress model",
          `${model.name}: ${count(model.nodes)} nodes, in ${model.length_unit} and ${model.stress_unit}`,
        ],
        ...loadFacts(component, new Map(files.map((file) => [file.id, file]))),
      ]),
      el("div", basis(component)),
    ),
  ];
}
