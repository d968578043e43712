// A table of assessments that pages on, and keeps the unfinished ones up to date.
import { follow, get, isUnfinished, path, query } from "../api.js";
import { action, badge, el, fill, table } from "../dom.js";
import { count, date } from "../words.js";

const PAGE = 50;

export const outcome = (record) => badge(record.verdict ?? record.status);

export async function assessmentList(filter, whenEmpty, signal) {
  const liveOutcome = (record) => {
    const place = el("span", outcome(record));
    const show = (now) => fill(place, outcome(now));
    // A failure here leaves the last known status, which the row's link corrects.
    if (isUnfinished(record)) follow(path`assessments/${record.id}`, show, () => {}, signal, 3000).then(show, () => {});
    return place;
  };
  const columns = [
    ["Serial", (record) => el("a.name", { href: path`#/assessments/${record.id}` }, record.serial)],
    !filter.component && [
      "Part number",
      (record) => el("a", { href: path`#/components/${record.component}` }, record.part_number),
    ],
    ["Verdict", liveOutcome],
    ["Scans", (record) => count(record.scans.length), ".wide-only"],
    ["Started", (record) => date(record.created_at), filter.component ? ".when" : ".when.wide-only"],
  ];
  const [rows, faults] = [table(columns.filter(Boolean)), el("div")];
  let cursor;
  const addPage = async () => {
    const page = await get(`assessments?${query({ ...filter, limit: PAGE, cursor })}`, signal);
    page.items.forEach(rows.add);
    cursor = page.next;
    older.hidden = !cursor;
    return page.items.length;
  };
  const older = action("Show older ones", addPage, faults, ".more");
  return (await addPage()) ? [rows, faults, older] : whenEmpty;
}
