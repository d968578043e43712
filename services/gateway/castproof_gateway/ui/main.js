// Chooses the page from the part of the address after #.
import { Problem, get } from "./api.js";
import { button, el, fill, heading, problem } from "./dom.js";
import { assessPage } from "./pages/assess.js";
import { assessmentPage } from "./pages/assessment.js";
import { assessmentsPage } from "./pages/assessments.js";
import { componentPage } from "./pages/component.js";
import { componentsPage } from "./pages/components.js";
import { registerPage } from "./pages/register.js";
import { signInPage } from "./pages/sign-in.js";
import { findKey, key, may, session, signOut } from "./session.js";

// The address, the page, and the role that it needs. A page gets {id, parameters, signal, reload}.
const ROUTES = [
  [/^\/?(?:assessments)?$/, assessmentsPage, "viewer"],
  [/^\/assessments\/new$/, assessPage, "inspector"],
  [/^\/assessments\/(\w+)$/, assessmentPage, "viewer"],
  [/^\/components$/, componentsPage, "viewer"],
  [/^\/components\/new$/, registerPage, "engineer"],
  [/^\/components\/(\w+)$/, componentPage, "viewer"],
];

const [main, nav, user] = ["main", "nav", "#user"].map((selector) => document.querySelector(selector));
let leaving = new AbortController();

function showUser(address) {
  nav.hidden = !session.user;
  for (const link of nav.children) {
    link.ariaCurrent = link.hash === `#/${address.split("/")[1] || "assessments"}` ? "page" : null;
  }
  const { name, role, tenant } = session.user ?? {};
  fill(
    user,
    session.user && [el("span", [name, role, tenant].filter(Boolean).join(" · ")), button("Sign out", signOut)],
  );
}

async function content(address, search, signal) {
  const [pattern, page, role] = ROUTES.find(([pattern]) => pattern.test(address)) ?? [];
  if (!page) throw new Problem(404, "There is no page at this address.");
  if (!may(role))
    throw new Problem(403, `This page needs the role ${role} or above, and yours is ${session.user.role}.`);
  return page({ id: pattern.exec(address)[1], parameters: new URLSearchParams(search), signal, reload: () => show() });
}

async function show(whySignedOut) {
  leaving.abort();
  const { signal } = (leaving = new AbortController());
  const [, address, search] = /^#?([^?]*)\??(.*)/.exec(location.hash);
  fill(main, el("p.waiting", "Loading…"));
  let shown;
  try {
    if (key()) session.user ??= await get("keys/current", signal);
    showUser(address);
    shown = session.user ? await content(address, search, signal) : signInPage(whySignedOut, () => show());
  } catch (error) {
    if (signal.aborted) return;
    const onward =
      error.status < 500 && error.status
        ? el("a.button", { href: "#/" }, "To the assessments")
        : button("Try again", () => show());
    shown = [heading("This page cannot be shown"), problem(error), el("div.actions", onward)];
  }
  if (signal.aborted) return;
  fill(main, shown);
  (main.querySelector("[autofocus]") ?? main).focus({ preventScroll: true });
}

session.onEnd = show;
await findKey();
addEventListener("hashchange", () => show());
show();
