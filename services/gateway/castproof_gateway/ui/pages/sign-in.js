import { Problem, request } from "../api.js";
import { el, problem } from "../dom.js";
import { text } from "../forms/controls.js";
import { form } from "../forms/form.js";
import { keepKey } from "../session.js";

export function signInPage(whySignedOut, onSignedIn) {
  document.title = "Sign in · castproof";
  const field = text("key", "Key", {
    required: true,
    hint: "From your admin, or the one that castproof serve printed at its first start.",
    attributes: { type: "password", autocomplete: "current-password", autofocus: true },
  });
  const signIn = async ({ key }) => {
    if (!/^[!-~]+$/.test(key)) throw new Problem(401, "That is not a key: a key has no spaces and no accents.");
    await request("keys/current", { headers: { Authorization: `Bearer ${key}` } });
    keepKey(key);
    onSignedIn();
  };
  return el(
    "section.card.sign-in",
    el("h1", "Sign in"),
    el("p.hint", "Fatigue assessment of nodular iron castings, from a density scan and FE stresses."),
    whySignedOut && problem(new Problem(401, whySignedOut)),
    form([field], "Sign in", signIn),
  );
}
