// The fields of a component's policy and exclusion zones.
import { policyLabel } from "../views/basis.js";
import { choice, group, more, nested, note, number, repeat, text, variant, xyz } from "./controls.js";

const required = true;

export function policyFields(defaults) {
  const field = ([name, value]) => {
    if (typeof value === "number") return number(name, policyLabel(name), { placeholder: String(value) });
    const words = (on) => (on ? "Yes" : "No");
    return (
      typeof value === "boolean" && choice(name, policyLabel(name), [[!value, words(!value)]], { blank: words(value) })
    );
  };
  const impact = group(
    number("temperature_c", "Test temperature, °C"),
    number("mean_j", "Least mean energy, J"),
    number("single_j", "Least single energy, J"),
    number("specimens", "Specimens"),
  );
  return nested(
    "policy",
    group(
      more(
        "Safety factors and limits",
        note("A blank field keeps the default that it shows."),
        Object.entries(defaults).map(field),
      ),
      more(
        "Impact requirement",
        note("With one, each casting needs its impact test."),
        nested("impact_requirement", impact),
      ),
    ),
  );
}

export function exclusionZoneFields() {
  const radius = () => number("radius_mm", "Radius, mm", { required });
  const shapes = {
    box: [
      "Box",
      () => [xyz("min_mm", "Lower corner, mm", { required }), xyz("max_mm", "Upper corner, mm", { required })],
    ],
    sphere: ["Sphere", () => [xyz("centre_mm", "Centre, mm", { required }), radius()]],
    cylinder: [
      "Cylinder",
      () => [xyz("start_mm", "Start, mm", { required }), xyz("end_mm", "End, mm", { required }), radius()],
    ],
  };
  const zone = () => group(text("name", "Name of the zone"), variant("shape", "Shape", shapes));
  return more(
    "Exclusion zones",
    note("Where the FE model is clamped or loaded, its stresses are not the part's."),
    repeat("exclusion_zones", "Zone", zone),
  );
}
