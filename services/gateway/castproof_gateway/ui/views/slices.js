// Three sections through the voxels around a finding, each with its slider.
import { button, el, fill, switcher } from "../dom.js";
import { density, fixed, point, utilisation } from "../words.js";
import { AXES, STATES, drawSection, voxelAt } from "./section.js";

const PLANES = [
  [2, 0, 1],
  [1, 0, 2],
  [0, 1, 2],
]; // the normal, then the axes to the right and upwards

// As in the report, darker is worse: cividis (Nuñez, Anderton and Renslow) and magma (Smith and van der Walt), reversed.
const CIVIDIS = ["#00224e", "#1a386f", "#434e6c", "#61656f", "#7d7c78", "#9b9476", "#bcae6c", "#dec958", "#fee838"];
const MAGMA = ["#fcfdbf", "#fec287", "#fb8761", "#e55064", "#b5367a", "#812581", "#4f127b", "#1c1044", "#000004"];

function rangeOf(values) {
  const known = values.filter((value) => value !== null);
  return known.length ? [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))] : [0, 0];
}

/** One scale holds for all slices, so that moving through them changes no colour's meaning. */
function scalesOf(cube) {
  const [lowest, highest] = rangeOf(cube.density_g_cm3);
  const high = Math.ceil(highest * 20) / 20;
  return {
    density: {
      values: cube.density_g_cm3,
      stops: CIVIDIS,
      low: Math.min(Math.floor(lowest * 20) / 20, high - 0.1),
      high,
      unit: "g/cm³",
    },
    utilisation: {
      values: cube.utilisation,
      stops: MAGMA,
      low: 0,
      high: Math.max(1, Math.ceil(rangeOf(cube.utilisation)[1] * 10) / 10),
      unit: "",
    },
  };
}

function colourBar({ stops, low, high, unit }) {
  const bar = el("span.colours");
  bar.style.background = `linear-gradient(to right, ${stops})`;
  return el("span.scale", fixed(low, 2), bar, `${fixed(high, 2)} ${unit}`);
}

/** `shown.quantity` carries the user's choice from one finding to the next. */
export function slicesView(cube, shown) {
  const [scales, at] = [scalesOf(cube), [...cube.centre]];
  const [legend, reading] = [el("span"), el("p.reading", { role: "status" })];
  const position_mm = () => at.map((index, axis) => cube.origin_mm[axis] + index * cube.spacing_mm[axis]);
  const moveTo = (indices) => {
    Object.assign(at, indices);
    draw();
  };

  const panels = PLANES.map((plane) => {
    const [normal] = plane;
    const canvas = el("canvas", {
      role: "img",
      "aria-label": `Section across ${AXES[normal]}`,
      onclick: ({ offsetX, offsetY }) =>
        moveTo(voxelAt(cube, plane, offsetX / canvas.clientWidth, offsetY / canvas.clientHeight)),
    });
    const slider = el("input", {
      type: "range",
      max: cube.shape[normal] - 1,
      "aria-label": `Slice along ${AXES[normal]}`,
      oninput: () => moveTo({ [normal]: slider.valueAsNumber }),
    });
    const caption = el("figcaption");
    const update = () => {
      slider.value = at[normal];
      caption.textContent = slider.ariaValueText = `${AXES[normal]} = ${fixed(position_mm()[normal], 1)} mm`;
      drawSection(canvas, cube, plane, at, scales[shown.quantity]);
    };
    return { node: el("figure", caption, canvas, slider), update };
  });

  function draw() {
    panels.forEach((panel) => panel.update());
    const index = at[0] + cube.shape[0] * (at[1] + cube.shape[1] * at[2]);
    const [rho, used] = [cube.density_g_cm3[index], cube.utilisation[index]];
    const values = [
      STATES[cube.state[index]],
      rho !== null && density(rho),
      used !== null && `utilisation ${utilisation(used)}`,
    ];
    fill(reading, `At ${point(position_mm(), 1)} mm: `, el("strong", values.filter(Boolean).join(", ")));
    fill(legend, colourBar(scales[shown.quantity]));
  }

  const choose = (quantity) => {
    shown.quantity = quantity;
    draw();
  };
  draw();
  return [
    el(
      "div.tools",
      switcher("Quantity", { density: "Density", utilisation: "Utilisation" }, shown.quantity, choose),
      legend,
      button("Back to the critical voxel", () => moveTo(cube.centre)),
    ),
    el(
      "div.sections",
      panels.map((panel) => panel.node),
    ),
    el(
      "div",
      reading,
      el(
        "p.hint",
        "Axes in mm. Outlined: indicated. Crossed: no data. Hatched: exclusion zone. White: outside the part or the scan.",
      ),
    ),
  ];
}
