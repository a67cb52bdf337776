import { ExactNumber, isObject, type Json, type JsonObject } from "../api/json";
import { formatDuration } from "../time/format";
import { plural } from "../ui/words";
import { unwrap } from "./outline";

type Value = Json | undefined;

const STEP_OUTPUT = /\bsteps\.([^.\s]+)\.output\./g;
const LONGEST = 300;
const EXPRESSION = /\{\{ ?(.*?) ?\}\}/g;

/** A value on one line, with as little of an expression's punctuation as keeps it clear. */
export function brief(value: Value): string {
  if (Array.isArray(value)) {
    return value.map((item) => (Array.isArray(item) ? "…" : brief(item))).join(", ");
  }
  if (value instanceof ExactNumber) return value.digits;
  if (value == null) return "";
  if (isObject(value)) return "…";
  const text = String(value).slice(0, LONGEST).replace(/\s+/g, " ").trim();
  const whole = text.lastIndexOf("{{") === 0 && text.indexOf("}}") === text.length - 2;
  return text.replace(EXPRESSION, whole ? "$1" : "{$1}");
}

/** The value after a word, or nothing if there is no value. */
function led(word: string, value: Value): string {
  const text = brief(value);
  return text && `${word} ${text}`;
}

function length(duration: Value, unit: Value = "s"): string {
  if (typeof duration !== "number") return brief(duration);
  return unit === "ms" ? formatDuration(duration) : `${duration} ${brief(unit)}`;
}

function names(value: Value): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

function assignments(prefix: string, values: Value): string[] {
  const entries = isObject(values) ? Object.entries(values) : [];
  return entries.map(([name, value]) => {
    const text = typeof value === "object" || value === "" ? "" : led(" =", value);
    return prefix + name + text;
  });
}

function some(...parts: string[]): string {
  return parts.filter(Boolean).join(", ");
}

function request(type: string, { method, url, body, form }: JsonObject): string {
  const verb = type.split(".")[1] ?? (brief(method) || ((body ?? form) == null ? "get" : "post"));
  return led(verb.toUpperCase(), brief(url).replace(/^https?:\/\//, ""));
}

function loop({ items, while: repeat, until }: JsonObject): string {
  if (Array.isArray(items)) return `for each of ${plural(items.length, "item")}`;
  return led("for each of", items) || led("while", repeat) || led("until", until);
}

function particulars(type: string, keys: JsonObject): string {
  switch (type.startsWith("http.") ? "http" : type) {
    case "delay":
      return length(keys.duration, keys.unit);
    case "wait":
      return some(
        led("until", keys.untilTimestamp) || length(keys.duration) || length(keys.durationMs, "ms"),
        led("calendar", keys.calendar),
      );
    case "generate_callback":
      return brief(keys.title) || led("link lasts", length(keys.timeout ?? "1h"));
    case "wait_for_callback":
      return brief(keys.token).replace(/^steps\.(.+)\.output\.token$/, "a call to $1");
    case "suspend":
      return brief(keys.reason) || "until resumed";
    case "wait_for_event":
      return brief(keys.event) || led("until", keys.condition) || length(keys.duration);
    case "emit":
      return brief(keys.event);
    case "respond":
      return led("status", keys.status ?? 200);
    case "condition":
    case "if-else":
      return brief(keys.condition);
    case "switch":
      return brief(keys.value);
    case "fork":
      return keys.join === "any" ? "the first branch to end wins" : "waits for every branch";
    case "merge":
      return brief(keys.after);
    case "loop":
      return loop(keys);
    case "group":
      return led("within", length(keys.timeout));
    case "set":
      return some(...assignments("", keys.vars), ...assignments("global.", keys.global));
    case "workflow":
      return brief(keys.workflow);
    case "fail":
      return brief(keys.message ?? keys.code);
    case "stop":
      return isObject(keys.output) ? some(...names(keys.output)) : brief(keys.output);
    case "http":
      return request(type, keys);
    case "approval":
      return brief(keys.title) || led("by", keys.approvers);
    case "email.send":
    case "gmail.send":
    case "sendEmail":
      return brief(keys.subject) || led("template", keys.template) || led("to", keys.to);
    case "slack.send_message":
    case "slack.send_blocks":
      return led("to", keys.channel);
    default:
      return "";
  }
}

/** What a step does, in a few words, or nothing if its keys do not say. */
export function gist(step: JsonObject): string {
  const { type, keys } = unwrap(step);
  return particulars(type, keys).replace(STEP_OUTPUT, "$1.") || brief(step.description);
}

export interface TriggerLine {
  type: string;
  text: string;
}

const MOST_LINES = 4;

function triggerLine({ type, schedule, timezone, event }: JsonObject): TriggerLine {
  switch (type) {
    case "cron":
      return { type, text: some(brief(schedule) || "On a schedule", brief(timezone)) };
    case "event":
      return { type, text: led("On", event) || "On an event" };
    case "webhook":
      return { type, text: "On a webhook call" };
    case "manual":
      return { type, text: "By hand or through the API" };
    default:
      return { type: "", text: brief(type) || "Unknown trigger" };
  }
}

/** What starts a workflow, in at least one line and at most a few. */
export function triggerLines({ triggers }: JsonObject): TriggerLine[] {
  const written = Array.isArray(triggers) ? triggers.filter(isObject) : [];
  const lines = (written.length > 0 ? written : [{ type: "manual" }]).map(triggerLine);
  if (lines.length <= MOST_LINES) return lines;
  const shown = lines.slice(0, MOST_LINES - 1);
  return [...shown, { type: "", text: `and ${lines.length - shown.length} more` }];
}
