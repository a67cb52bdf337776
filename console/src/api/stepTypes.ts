import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { api } from "./client";

export type BlockRole = "inOrder" | "handler" | "alternative" | "concurrent" | "loopBody";

export type PlainKind =
  | "any"
  | "text"
  | "boolean"
  | "list"
  | "map"
  | "url"
  | "html"
  | "slackText"
  | "slackBlocks"
  | "emailTemplate"
  | "headers"
  | "parameters"
  | "duration"
  | "timestamp"
  | "timeZone"
  | "eventType"
  | "match"
  | "condition";

export type Shape =
  | { kind: PlainKind }
  | { kind: "whole" | "decimal"; least: number; most: number }
  | { kind: "choice"; options: string[] }
  | { kind: "listOf"; item: Shape }
  | { kind: "keys"; fields: Field[] }
  | { kind: "block" | "namedBlocks"; role: BlockRole };

export interface Field {
  name: string;
  required: boolean;
  literal: boolean;
  description: string;
  shape: Shape;
}

export interface StepType {
  name: string;
  aliases: string[];
  summary: string;
  category: "wait" | "control" | "call" | "plugin";
  acceptsAnyKeys: boolean;
  fields: Field[];
}

export interface Catalogue {
  items: StepType[];
  stepFields: Field[];
  workflowFields: Field[];
  triggerTypes: { name: string; summary: string; fields: Field[] }[];
}

export function useCatalogue(): UseQueryResult<Catalogue> {
  return useQuery({
    queryKey: ["step-types"],
    queryFn: () => api.get<Catalogue>("step-types"),
    staleTime: 10 * 60_000,
  });
}

export function findStepType(catalogue: Catalogue, name: unknown): StepType | undefined {
  return (
    catalogue.items.find((type) => type.name === name) ??
    catalogue.items.find((type) => type.aliases.some((alias) => alias === name))
  );
}
