declare global {
  interface JSON {
    rawJSON?: (text: string) => unknown;
  }
}

/** A number that a double would round, such as a 64-bit id. It keeps the digits it came with. */
export class ExactNumber {
  constructor(readonly digits: string) {}

  toJSON(): unknown {
    return JSON.rawJSON?.(this.digits) ?? Number(this.digits);
  }

  toString(): string {
    return this.digits;
  }
}

export type Json = null | boolean | number | string | ExactNumber | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

const MAY_ROUND = /[\d.]{16}|\d[eE][+-]?\d{3}[\s,\]}]/;

function keepDigits(_key: string, value: unknown, context?: { source?: string }): unknown {
  const digits = context?.source;
  return typeof value === "number" && digits !== undefined && String(value) !== digits
    ? new ExactNumber(digits)
    : value;
}

export function parseJson(text: string): Json {
  return (MAY_ROUND.test(text) ? JSON.parse(text, keepDigits) : JSON.parse(text)) as Json;
}

export function formatJson(value: unknown): string {
  return JSON.stringify(value ?? null, null, 2);
}

export function isObject(value: unknown): value is JsonObject {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof ExactNumber)
  );
}

/** Reads what a person typed. Blank text has no value. */
export function readJson(text: string): { value?: Json; problem?: string } {
  try {
    return text.trim() === "" ? {} : { value: parseJson(text) };
  } catch (error) {
    return { problem: `This is not JSON: ${(error as Error).message}` };
  }
}
