export { type PluginOptions, shiftwork, shiftwork as default } from "../tools/plugin/plugin.ts";
