// Calls to /v1. Every failure becomes a Problem, whose message can be shown as it is.
import { end, key } from "./session.js";

const ROOT = new URL("../v1/", import.meta.url);
const NO_ANSWER = "The server does not answer. Check the connection, and try again.";
const RETRY_MS = 2000;

export class Problem extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/** A template tag that keeps each value within its own segment of the address. */
export const path = (parts, ...values) => String.raw(parts, ...values.map(encodeURIComponent));

export const query = (fields) => new URLSearchParams(Object.entries(fields).filter(([, value]) => value));

function refusal(status, text) {
  let detail;
  try {
    ({ detail } = JSON.parse(text));
  } catch {} // a proxy answers in its own words
  detail ??= status === 413 ? "A proxy before the server refuses a file this large." : `The server answered ${status}.`;
  if (status === 401 && key()) end(detail);
  return new Problem(status, detail);
}

export async function request(route, { headers, ...options } = {}) {
  headers = { Authorization: `Bearer ${key()}`, ...headers };
  const answer = await fetch(new URL(route, ROOT), { cache: "no-store", headers, ...options }).catch((error) => {
    throw error.name === "AbortError" ? error : new Problem(0, NO_ANSWER);
  });
  if (!answer.ok) throw refusal(answer.status, await answer.text());
  return answer;
}

export const get = async (route, signal) => (await request(route, { signal })).json();

export async function post(route, body, headers) {
  const json = body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json", ...headers } };
  return (await request(route, { method: "POST", ...json })).json();
}

export async function getAll(route, signal) {
  const items = [];
  let cursor;
  do {
    const page = await get(`${route}?${query({ limit: 1000, cursor })}`, signal);
    items.push(...page.items);
    cursor = page.next;
  } while (cursor);
  return items;
}

/** Sends a form, whose values are text, JSON, or lists of files. fetch cannot tell how far an upload has come. */
export function upload(route, fields, onProgress, signal) {
  const form = new FormData();
  // A browser does not tell which folder slices lie in, so they are named after what their names begin with.
  const stack = fields.file?.length === 0 && (fields.data?.[0]?.name.replace(/[\W_\d]*(\.\w+)?$/, "") || "slices");
  for (const [name, value] of Object.entries(fields)) {
    const [list, folder] = [[value].flat(), stack && name === "data" ? `${stack}/` : ""];
    if (list.every((item) => item instanceof File)) list.forEach((file) => form.append(name, file, folder + file.name));
    else if (value !== undefined) form.append(name, typeof value === "object" ? JSON.stringify(value) : value);
  }
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const sending = new XMLHttpRequest();
    const warn = (event) => event.preventDefault();
    addEventListener("beforeunload", warn);
    signal.addEventListener("abort", () => sending.abort());
    sending.upload.onprogress = ({ loaded, total }) => onProgress(loaded, total);
    sending.onloadend = () => {
      removeEventListener("beforeunload", warn);
      if (signal.aborted) reject(signal.reason);
      else if (sending.status === 201) resolve(JSON.parse(sending.responseText));
      else if (sending.status) reject(refusal(sending.status, sending.responseText));
      else
        reject(new Problem(0, "The upload broke off. Check the connection, and the server's limit on a file's size."));
    };
    sending.open("POST", new URL(route, ROOT));
    sending.setRequestHeader("Authorization", `Bearer ${key()}`);
    sending.send(form);
  });
}

export async function download(route) {
  const answer = await request(route);
  const header = answer.headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/.exec(header);
  const link = document.createElement("a");
  link.download = encoded ? decodeURIComponent(encoded[1]) : (/filename="([^"]+)"/.exec(header)?.[1] ?? "download");
  link.href = URL.createObjectURL(await answer.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export const isUnfinished = ({ status }) => status === "queued" || status === "running";

/** Asks for a record until its work has ended. The work outlives a restart of the server, and so does this. */
export async function follow(route, onRecord, onSilence, signal, everyMs = 400) {
  for (;;) {
    try {
      const record = await get(route, signal);
      if (!isUnfinished(record)) return record;
      onRecord(record);
      await pause(everyMs);
    } catch (error) {
      if (![0, 429, 502, 503, 504].includes(error.status)) throw error;
      onSilence();
      await pause(RETRY_MS);
    }
  }
}

/** The words for each reason, and the policy's defaults. */
export const terms = () => get("../ui/terms.json");
