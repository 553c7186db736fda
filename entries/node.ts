export {
  descriptorChannel,
  type FileChannel,
  fileChannel,
  stdinChannel,
} from "../tools/node/channels.ts";
