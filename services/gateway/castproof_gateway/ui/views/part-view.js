// The frame around the 3D view: its buttons, legend and pins. The page works on where there is no WebGL.
import { get } from "../api.js";
import { button, el, empty, fill, problem } from "../dom.js";

/** options: zones (exclusion zones), regions (not inspected), zoneColours (for a surface with zones). */
export function partView(route, options, signal) {
  const stage = el("div.stage", el("p.waiting", "Loading the part…"));
  const tools = el("div.tools");
  const key = (tone, words) => el("span", el("span.swatch", { "data-tone": tone }), words);

  async function start() {
    const [surface, { PartScene }] = await Promise.all([get(route, signal), import("./part-scene.js")]);
    signal.throwIfAborted();
    const canvas = el("canvas", { role: "img", "aria-label": "The part in 3D" });
    const context = canvas.getContext("webgl2", { antialias: true });
    if (!context)
      return void fill(stage, empty("This browser cannot draw in 3D", el("p", "Turn WebGL on to see the part.")));
    const scene = new PartScene(fill(stage, canvas), context, surface, options);
    signal.addEventListener("abort", () => scene.dispose());
    const seeThrough = el("input", { type: "checkbox", onchange: () => scene.seeThrough(seeThrough.checked) });
    const views = ["x", "y", "z"].map((axis, index) => button(`From ${axis}`, () => scene.lookAlong(index)));
    fill(
      tools,
      el(
        "div.switcher",
        { role: "group", "aria-label": "View" },
        button("Reset", () => scene.reset()),
        views,
      ),
      !options.zoneColours && el("label", seeThrough, "See through"),
      options.zones?.length > 0 && key("excluded", "Exclusion zone"),
      options.regions?.length > 0 && key("review", "Not inspected"),
    );
    stage.append(el("p.hint", "Drag to turn, scroll to zoom"));
    return scene;
  }

  const ready = start().catch((error) => void fill(stage, problem(error)));
  return { node: el("div.part", stage, tools), mark: (...what) => ready.then((scene) => scene?.mark(...what)) };
}
