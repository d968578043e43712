// The fields of the three kinds of load.
import { el, fill } from "../dom.js";
import { choice, group, more, nested, newId, note, number, repeat, text, variant } from "./controls.js";
import { describeLoadFile, loadFiles } from "./load-files.js";

const required = true;
const AXES = { amplitudes: ["amplitude", "mean"], ranges: ["range", "mean"], from_to: ["from", "to"] };

const scale = (hint) => number("scale", "Scale", { placeholder: "1", hint });

function loadCase(cases) {
  const named = cases.map((name, index) => [index + 1, `${index + 1}: ${name}`]);
  return choice("case", "Load case", named, { required, value: cases.length === 1 ? 1 : undefined });
}

/** Digits are a column's number, unless a column has them as its name. */
function column(name, label, list, options) {
  const isName = (typed) => [...list.options].some((option) => option.value === typed);
  const parse = (typed) => (/^\d+$/.test(typed) && !isName(typed) ? Number(typed) : typed);
  return text(name, label, { parse, placeholder: "Name or number", attributes: { list: list.id }, ...options });
}

const offerColumns = (list, { summary }) =>
  fill(
    list,
    (summary?.channels ?? []).map(({ name }) => el("option", { value: name })),
  );

const constant = (cases) => [
  loadCase(cases),
  scale("Scale times the case is the stress amplitude."),
  number("stress_ratio", "Stress ratio R", { required, hint: "The lower load over the upper load." }),
  number("cycles", "Cycles", { required, hint: "Such as 1e7." }),
];

function typedBlocks(size, label) {
  const block = () =>
    group(
      number(size, label, { required }),
      number("mean", "Mean", { placeholder: "0" }),
      number("cycles", "Cycles", { required }),
    );
  return [repeat("blocks", "Block", block, { least: 1 })];
}

function fileLayout(axes, list) {
  const columnOf = (axis) => column(axis, `Column of ${axis}`, list);
  // One or the other, so that a typed column is never passed over.
  const means = () => {
    const none = () => [{ node: el("span", { hidden: true }), value: () => ({ mean: null }) }];
    const kinds = { file: ["In the file", () => [columnOf("mean")]], none: ["All are 0", none] };
    return variant(null, "Means", kinds, { value: "file" });
  };
  const columns = () => [
    nested("columns", group([...axes, "cycles"].map((axis) => (axis === "mean" ? means() : columnOf(axis))))),
  ];
  const classes = () =>
    group(
      number("lower_edge", "Lower edge of the first class", { hint: "For a matrix without headings." }),
      number("width", "Width of a class"),
    );
  const matrix = () => [
    choice(
      "matrix_rows",
      "Its rows are classes of",
      axes.map((axis) => [axis, axis]),
      { required },
    ),
    axes.includes("from") && nested("classes", classes()),
  ];
  const kinds = {
    list: ["A list with telling headings", () => []],
    columns: ["A list: I name the columns", columns],
    matrix: ["A matrix", matrix],
  };
  return [variant(null, "Layout", kinds, { value: "list" })];
}

function spectrumFile(signal) {
  const [list, shown] = [el("datalist", { id: newId() }), note()];
  let file;
  const onRecord = (record) => {
    file = record.id;
    offerColumns(list, record);
    fill(shown.node, describeLoadFile(record), list);
  };
  const holding = (label, holds) => [label, () => fileLayout(AXES[holds], list)];
  return [
    loadFiles(
      "Spectrum file",
      { hint: "A list of blocks or a Markov matrix, as CSV, text or .xlsx.", onRecord },
      signal,
    ),
    { node: shown.node, value: () => ({ file }) },
    variant("holds", "The file holds", {
      amplitudes: holding("Amplitudes", "amplitudes"),
      ranges: holding("Ranges", "ranges"),
      from_to: holding("From and to", "from_to"),
    }),
  ];
}

const spectrum = (cases, signal) => [
  loadCase(cases),
  scale("The blocks multiply scale times the case."),
  number("repeats", "Repeats", { placeholder: "1", hint: "Multiplies the cycles of every block." }),
  variant(null, "Blocks", {
    file: ["From a file", () => spectrumFile(signal)],
    amplitudes: ["Typed, as amplitudes", () => typedBlocks("amplitude", "Amplitude")],
    ranges: ["Typed, as ranges", () => typedBlocks("range", "Range")],
  }),
];

function series(cases, signal) {
  const [list, runs] = [el("datalist", { id: newId() }), repeat("runs", "Run")];
  const onRecord = (record) => {
    offerColumns(list, record);
    const file = { node: el("p.hint.run", describeLoadFile(record)), value: () => ({ file: record.id }) };
    runs.add(group(file, number("repeats", "Repeats", { required })));
  };
  const channel = () => group(column("column", "Column", list, { required }), loadCase(cases), scale());
  return [
    loadFiles(
      "Add runs",
      {
        hint: "Tables, OpenFAST or RPC III files; for Bladed and HAWC2, both files of each run.",
        multiple: true,
        onRecord,
      },
      signal,
    ),
    runs,
    note("The stress history is the sum, over the channels, of column times scale times case.", list),
    repeat("channels", "Channel", channel, { least: 1 }),
  ];
}

export function loadFields(cases, signal) {
  const kinds = {
    constant: ["Constant amplitude", () => constant(cases)],
    spectrum: ["Spectrum", () => spectrum(cases, signal)],
    series: ["Time series", () => series(cases, signal)],
  };
  return group(
    text("name", "Name of the load", { hint: "Needed if there are several." }),
    variant("kind", "Kind of load", kinds),
    more(
      "Static preload",
      repeat("static", "Preload", () => group(loadCase(cases), scale())),
    ),
  );
}
