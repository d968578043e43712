// An assessment or a map while it runs, and when it ended without a result.
import { Problem, follow, post } from "../api.js";
import { action, el, empty, problem, progressBar } from "../dom.js";
import { may } from "../session.js";
import { count, sentence } from "../words.js";

const STAGES = {
  mesh: "Preparing the mesh",
  load: "Preparing the load",
  planes: "Finding the critical planes",
  "peak stress": "Finding the peak stresses",
  "critical volume": "Finding the critical volume",
  tiles: "Assessing the voxels",
  gaps: "Looking for gaps in the data",
  findings: "Storing the findings",
  exhibit: "Preparing the pictures",
  map: "Mapping the zones",
};

/** Gives the progress to show, and a promise of the ended record. */
export function watch(route, signal) {
  const [bar, faults] = [progressBar(), el("div")];
  const onRecord = ({ status, progress }) => {
    if (!progress) return bar.show(status === "queued" ? "Waiting for its turn" : "Starting");
    const { stage, done, total } = progress;
    const words = STAGES[stage] ?? sentence(stage);
    if (total > 1) bar.show(`${words}: ${count(Math.floor((100 * done) / total))} %`, done, total);
    else bar.show(words);
  };
  bar.show("Starting");
  const ended = follow(route, onRecord, () => bar.show("The server does not answer. Still trying"), signal);
  const cancel = may("inspector") && action("Cancel", () => post(`${route}/cancel`), faults);
  const node = el(
    "div.stack",
    bar,
    el("div.actions", cancel, el("span.hint", "The work goes on if you leave this page.")),
    faults,
  );
  return { node, ended };
}

export const withoutResult = (record) =>
  record.problem ? problem(new Problem(record.problem.status, record.problem.detail)) : empty("It was cancelled");
