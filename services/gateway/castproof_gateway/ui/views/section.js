// Draws one section of a finding's voxels, true to scale.
import { general } from "../words.js";

export const AXES = ["x", "y", "z"];
export const STATES = [
  "outside the part or the scan",
  "no data",
  "in an exclusion zone",
  "sound",
  "indicated",
  "indicated in an exclusion zone",
];
const [NO_DATA, EXCLUDED, INDICATED, EXCLUDED_INDICATED] = [1, 2, 4, 5];

const [SIDE, LEFT, TOP, PLOT, SHARPNESS] = [280, 44, 4, 232, 2]; // in the drawing's own units
const HEIGHT = TOP + PLOT + 22;
const [INK, MUTED, RULE] = ["#16222f", "#566573", "#c5ced6"];

/** Where the voxels lie in the drawing: their width and height, and the lower left corner of the first. */
function layout({ shape, spacing_mm }, [, right, up]) {
  const perMm = PLOT / Math.max(...shape.map((voxels, axis) => voxels * spacing_mm[axis]));
  const [width, height] = [spacing_mm[right] * perMm, spacing_mm[up] * perMm];
  return {
    perMm,
    width,
    height,
    left: LEFT + (PLOT - shape[right] * width) / 2,
    bottom: TOP + (PLOT + shape[up] * height) / 2,
  };
}

/** The indices, by axis, of the voxel at a place that is given as shares of the canvas. */
export function voxelAt(cube, plane, across, down) {
  const [, right, up] = plane;
  const { width, height, left, bottom } = layout(cube, plane);
  const within = (index, axis) => Math.max(0, Math.min(cube.shape[axis] - 1, Math.floor(index)));
  return {
    [right]: within((across * SIDE - left) / width, right),
    [up]: within((bottom - down * HEIGHT) / height, up),
  };
}

function colourOf(value, { stops, low, high }) {
  const place = Math.max(0, Math.min(1, (value - low) / (high - low))) * (stops.length - 1);
  const lower = Math.min(Math.floor(place), stops.length - 2);
  const channel = (stop, first) => parseInt(stops[stop].slice(first, first + 2), 16);
  return `rgb(${[1, 3, 5].map((first) => channel(lower, first) + (place - lower) * (channel(lower + 1, first) - channel(lower, first)))})`;
}

function ticks(low, high) {
  const decade = 10 ** Math.floor(Math.log10((high - low) / 7));
  const step = decade * [1, 2, 2.5, 5, 10].find((factor) => (high - low) / (factor * decade) <= 7);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

function line(path, x0, y0, x1, y1) {
  path.moveTo(x0, y0);
  path.lineTo(x1, y1);
}

function stroke(pen, path, strokeStyle, lineWidth) {
  Object.assign(pen, { strokeStyle, lineWidth }).stroke(path);
}

function drawAxes(pen, cube, plane) {
  const [, right, up] = plane;
  const { perMm, left, bottom } = layout(cube, plane);
  const edge_mm = (axis) => cube.origin_mm[axis] - cube.spacing_mm[axis] / 2;
  const [left_mm, bottom_mm] = [edge_mm(right) - (left - LEFT) / perMm, edge_mm(up) - (TOP + PLOT - bottom) / perMm];
  const frame = new Path2D();
  frame.rect(LEFT, TOP, PLOT, PLOT);
  Object.assign(pen, {
    fillStyle: MUTED,
    font: "11px system-ui, sans-serif",
    textBaseline: "middle",
    textAlign: "center",
  });
  for (const value of ticks(left_mm, left_mm + PLOT / perMm)) {
    const x = LEFT + (value - left_mm) * perMm;
    line(frame, x, TOP + PLOT, x, TOP + PLOT + 4);
    if (x < SIDE - 26) pen.fillText(general(value), x, TOP + PLOT + 13);
  }
  pen.textAlign = "right";
  for (const value of ticks(bottom_mm, bottom_mm + PLOT / perMm)) {
    const y = TOP + PLOT - (value - bottom_mm) * perMm;
    line(frame, LEFT - 4, y, LEFT, y);
    if (y > TOP + 20) pen.fillText(general(value), LEFT - 7, y);
  }
  Object.assign(pen, { fillStyle: INK, font: "bold 12px system-ui, sans-serif" });
  pen.fillText(AXES[right], LEFT + PLOT, TOP + PLOT + 12);
  pen.fillText(AXES[up], LEFT - 7, TOP + 5);
  stroke(pen, frame, RULE, 1);
}

export function drawSection(canvas, cube, plane, at, scale) {
  const [normal, right, up] = plane;
  const { width, height, left, bottom } = layout(cube, plane);
  const strides = [1, cube.shape[0], cube.shape[0] * cube.shape[1]];
  const indexOf = (i, j) => at[normal] * strides[normal] + i * strides[right] + j * strides[up];
  const isIndicated = (i, j) => cube.state[indexOf(i, j)] >= INDICATED;
  const pen = Object.assign(canvas, { width: SIDE * SHARPNESS, height: HEIGHT * SHARPNESS }).getContext("2d");
  pen.scale(SHARPNESS, SHARPNESS);

  const [hatch, outline, cross] = [new Path2D(), new Path2D(), new Path2D()];
  for (let j = 0; j < cube.shape[up]; j++) {
    for (let i = 0; i < cube.shape[right]; i++) {
      const [x, y, state, value] = [
        left + i * width,
        bottom - (j + 1) * height,
        cube.state[indexOf(i, j)],
        scale.values[indexOf(i, j)],
      ];
      if (state) {
        pen.fillStyle = value === null ? "#e8ecf0" : colourOf(value, scale);
        pen.fillRect(x, y, width + 0.5, height + 0.5); // the overlap leaves no seams
      }
      if ([NO_DATA, EXCLUDED, EXCLUDED_INDICATED].includes(state)) line(hatch, x, y + height, x + width, y);
      if (state === NO_DATA) line(hatch, x, y, x + width, y + height);
      if (i && isIndicated(i, j) !== isIndicated(i - 1, j)) line(outline, x, y, x, y + height);
      if (j && isIndicated(i, j) !== isIndicated(i, j - 1)) line(outline, x, y + height, x + width, y + height);
    }
  }
  const [x, y] = [left + (at[right] + 0.5) * width, bottom - (at[up] + 0.5) * height];
  for (const [dx, dy] of [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ])
    line(cross, x + 5 * dx, y + 5 * dy, x + 13 * dx, y + 13 * dy);
  stroke(pen, hatch, MUTED, 0.4);
  pen.lineCap = "square";
  stroke(pen, outline, "white", 2);
  stroke(pen, outline, INK, 0.8);
  stroke(pen, cross, "white", 3.2);
  stroke(pen, cross, "#0b5cad", 1.6);
  drawAxes(pen, cube, plane);
}
