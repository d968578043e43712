// The key lives in the open tabs of this server's pages, and ends with the last of them.
const STORED = "castproof-key";
const ANSWER_MS = 250;
const ROLES = ["viewer", "inspector", "engineer", "admin"];
const tabs = new BroadcastChannel(STORED);

export const session = { user: null, onEnd() {} };
export const key = () => sessionStorage.getItem(STORED);
export const keepKey = (given) => sessionStorage.setItem(STORED, given);
export const may = (role) => ROLES.indexOf(session.user.role) >= ROLES.indexOf(role);

/** Forgets the key in this tab. `why` is shown above the sign-in form. */
export function end(why) {
  sessionStorage.removeItem(STORED);
  session.user = null;
  session.onEnd(why);
}

export function signOut() {
  tabs.postMessage({ signedOut: true });
  end();
}

/** This tab's key, or else another tab's: so a link from an e-mail opens without signing in again. */
export async function findKey() {
  if (key()) return key();
  const listening = new AbortController();
  const given = await new Promise((resolve) => {
    tabs.addEventListener("message", ({ data }) => data.key && resolve(data.key), { signal: listening.signal });
    tabs.postMessage({ asking: true });
    setTimeout(resolve, ANSWER_MS);
  });
  listening.abort();
  if (given) keepKey(given);
  return key();
}

tabs.addEventListener("message", ({ data }) => {
  if (data.asking && key()) tabs.postMessage({ key: key() });
  if (data.signedOut && key()) end();
});
