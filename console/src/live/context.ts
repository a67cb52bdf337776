import { createContext } from "react";
import type { Feed, FeedState } from "./feed";

export const FeedContext = createContext<Feed | null>(null);
export const FeedStateContext = createContext<FeedState>("connecting");
