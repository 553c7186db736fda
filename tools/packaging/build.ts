import { buildIfStale } from "./dist.ts";

buildIfStale();
