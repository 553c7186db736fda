export { buildIfStale as setup } from "../../tools/packaging/dist.ts";
