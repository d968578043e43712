// The fields of one scan.
import { date } from "../words.js";
import {
  choice,
  files,
  group,
  headerAndData,
  more,
  note,
  number,
  numbers,
  repeat,
  text,
  variant,
  xyz,
} from "./controls.js";

const required = true;
const HEADER = /\.(nhdr|mhd|vgi)(\.gz)?$/i;
const DATA_TYPES = ["uint8", "int8", "uint16", "int16", "uint32", "int32", "float32", "float64"];

export const LENGTH_UNITS = { mm: "mm", m: "m", in: "inch" };

const modality = () =>
  choice("modality", "Method", { ultrasonic: "Ultrasonic", ct: "CT" }, { required, value: "ultrasonic" });

function quantity(calibrations) {
  const lines = calibrations
    .filter((line) => line.quantity === "backwall")
    .map((line) => [line.id, `${line.name ?? line.id}, ${date(line.created_at)}`]);
  const sample = () =>
    group(number("signal", "Signal", { required }), number("density_g_cm3", "Weighed density, g/cm³", { required }));
  const samples = () => {
    const { node, value } = repeat("samples", "Sample", sample, { least: 3 });
    return [{ node, value: () => ({ calibration: value() }) }];
  };
  const calibration = {
    ...(lines.length && {
      stored: ["A stored one", () => [choice("calibration", "Stored calibration", lines, { required })]],
    }),
    typed: ["From weighed samples", samples],
  };
  return variant("quantity", "The voxels hold", {
    density: [
      "Density",
      () => [
        choice("unit", "Unit", { "g/cm3": "g/cm³", "kg/m3": "kg/m³" }, { required }),
        modality(),
        number("sound_value", "Reading on sound metal", { hint: "If the scan's level is off." }),
      ],
    ],
    porosity: [
      "Porosity",
      () => [choice("unit", "Unit", { "%": "%", fraction: "Fraction" }, { required }), modality()],
    ],
    grey: [
      "CT grey values",
      () => [
        number("air_value", "Grey value of air", { required }),
        number("sound_value", "Grey value of sound metal", { required }),
      ],
    ],
    backwall: ["Back-wall echo", () => [variant(null, "Calibration", calibration)]],
  });
}

function placement() {
  const pair = () =>
    group(xyz("scan_mm", "In the scan, mm", { required }), xyz("part_mm", "On the part, mm", { required }));
  const shape = (list) => [0, 4, 8, 12].map((first) => list.slice(first, first + 4));
  const matrix = () =>
    numbers("to_part", "Matrix from scan to part, mm", {
      required,
      counts: [16],
      shape,
      rows: 4,
      hint: "Four rows of four.",
    });
  const kinds = {
    same: ["In the part's coordinates", () => []],
    points: ["By reference points", () => [repeat("reference_points", "Point", pair, { least: 3 })]],
    matrix: ["By a matrix", () => [matrix()]],
  };
  return variant(null, "Placement", kinds, { value: "same" });
}

const layout = () =>
  more(
    "What the file does not state",
    choice("length_unit", "Length unit", LENGTH_UNITS),
    numbers("spacing_mm", "Voxel size, mm", {
      counts: [1, 3],
      shape: (list) => (list.length === 1 ? list[0] : list),
      placeholder: "x y z",
    }),
    xyz("origin_mm", "First voxel's centre, mm"),
    number("no_data_value", "Value for no data", { hint: "Besides NaN." }),
    text("array", "Dataset, array or series"),
    choice("axis_order", "Order of the indices", { zyx: "z, y, x", xyz: "x, y, z" }),
    note("For a raw file:"),
    xyz("shape", "Voxels"),
    choice(
      "data_type",
      "Data type",
      DATA_TYPES.map((type) => [type, type]),
    ),
    choice("byte_order", "Byte order", { little: "Little endian", big: "Big endian" }),
    number("header_bytes", "Header bytes"),
  );

/** Its value is the form that /v1/scans takes. */
export function scanFields(calibrations) {
  const fields = group(
    files("file", "Scan file", {
      required,
      multiple: true,
      hint: "One file or zip, a header with its data, or all slices of a stack.",
    }),
    quantity(calibrations),
    placement(),
    layout(),
    more(
      "Mask and tolerances",
      files("mask", "Mask", { multiple: true, hint: "A volume on the scan's grid; non-zero marks shrinkage." }),
      text("mask_array", "The mask's dataset or array"),
      number("position_tolerance_mm", "Position tolerance, mm"),
      number("surface_margin_mm", "Surface margin, mm"),
      number("stock_mm", "Machining stock, mm"),
    ),
  );
  const value = () => {
    const given = fields.value();
    const [[file, data], [mask, mask_data]] = [headerAndData(given.file, HEADER), headerAndData(given.mask, HEADER)];
    return { ...given, file, data, mask, mask_data };
  };
  return { node: fields.node, value };
}
