// Numbers and dates as the pages write them.
const NARROW_SPACE = "\u202f";

/** Rounds the exact binary value, and a tie to the even figure, as the reports and the terminal do. */
const rounded = (value, digits) =>
  new Intl.NumberFormat("en", { ...digits, roundingMode: "halfEven", signDisplay: "negative" })
    .format(value.toFixed(30))
    .replaceAll(",", NARROW_SPACE)
    .replace("-", "−");

export const fixed = (value, decimals) =>
  rounded(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
export const count = (value) => fixed(value, 0);
export const counted = (amount, noun) => `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;
export const sentence = (word) => word[0].toUpperCase() + word.slice(1).replaceAll("_", " ");
export const point = (xyz, decimals = 0) => xyz.map((value) => fixed(value, decimals)).join(", ");
export const size = (xyz) => `${xyz.map((value) => fixed(value, value < 10 ? 1 : 0)).join(" × ")} mm`;
export const density = (value) => `${fixed(value, 3)} g/cm³`;
export const stress = (value) => `${fixed(value, 1)} MPa`;
export const megabytes = (bytes) => `${fixed(bytes / 1e6, 1)} MB`;

/** Rounding never takes a value to the good side of 1, or a coverage up to 100 %. */
export const utilisation = (value) => fixed(value > 1 ? Math.max(value, 1.001) : value, value < 1000 ? 3 : 0);
export const share = (value) => `${Math.floor(value * 10_000 + 1e-9) / 100} %`;

export function volume(mm3) {
  const [amount, unit] = mm3 >= 1e4 ? [mm3 / 1e3, "cm³"] : [mm3, "mm³"];
  return `${amount >= 100 ? count(amount) : rounded(amount, { maximumSignificantDigits: 3 })} ${unit}`;
}

/** For factors and cycles, which span many decades. */
export function general(value) {
  const plain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e6);
  const short = Number(value.toPrecision(6));
  return (plain ? String(short) : short.toExponential().replace("+", "")).replace(/^-/, "−");
}

export const date = (text) => new Date(text).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
