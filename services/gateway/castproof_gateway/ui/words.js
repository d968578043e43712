// Numbers and dates as the pages write them.
const NARROW_SPACE = "\u202f";

export const fixed = (value, decimals) =>
  value
    .toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: "negative" })
    .replaceAll(",", NARROW_SPACE)
    .replace("-", "−");

export const count = (value) => fixed(value, 0);
export const counted = (amount, noun) => `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;
export const sentence = (word) => word[0].toUpperCase() + word.slice(1).replaceAll("_", " ");
export const point = (xyz, decimals = 0) => xyz.map((value) => fixed(value, decimals)).join(", ");
export const size = (xyz) => `${xyz.map((value) => fixed(value, value < 10 ? 1 : 0)).join(" × ")} mm`;
export const density = (value) => `${fixed(value, 3)} g/cm³`;
export const stress = (value) => `${fixed(value, 1)} MPa`;
export const megabytes = (bytes) => `${fixed(bytes / 1e6, 1)} MB`;

/** Rounding never takes a value to the good side of 1, or a coverage up to 100 %. */
export const utilisation = (value) => fixed(value > 1 ? Math.max(value, 1.001) : value, 3);
export const share = (value) => `${Math.floor(value * 10_000 + 1e-9) / 100} %`;

export function volume(mm3) {
  if (mm3 < 1e3) return `${count(mm3)} mm³`;
  return mm3 < 1e6 ? `${fixed(mm3 / 1e3, 1)} cm³` : `${fixed(mm3 / 1e6, 2)} dm³`;
}

/** For factors and cycles, which span many decades. */
export function general(value) {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  const rounded = Number(value.toPrecision(6));
  return (plain ? String(rounded) : rounded.toExponential().replace("+", "")).replace(/^-/, "−");
}

export const date = (text) => new Date(text).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
