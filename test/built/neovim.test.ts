/** A real editor, which makes its own incremental edits and its own conversion of positions. */

import { describe, expect, it } from "vitest";
import { findProgram } from "../support/browser.ts";
import { cli, Project, shipped } from "../support/project.ts";

const nvim = findProgram("nvim");

/**
 * Attaches a server, types each run of keys, and waits for the diagnostics of the text that results.
 * It prints the text that each diagnostic covers, by Neovim's own lines and byte columns.
 */
const SCRIPT = `
local job = vim.fn.json_decode(vim.fn.readfile("job.json"))
local buffer, version, results = vim.api.nvim_get_current_buf(), nil, {}
local publish = "textDocument/publishDiagnostics"
local client = vim.lsp.start_client({
  cmd = job.command,
  root_dir = vim.fn.getcwd(),
  flags = { debounce_text_changes = 0 },
  handlers = { [publish] = function(error, result, ...)
    vim.lsp.handlers[publish](error, result, ...)
    version = result.version
  end },
})
vim.lsp.buf_attach_client(buffer, client)
local function record()
  assert(vim.wait(60000, function() return version == vim.lsp.util.buf_versions[buffer] end))
  local found = {}
  for _, each in ipairs(vim.diagnostic.get(buffer)) do
    local line = vim.fn.getline(each.lnum + 1)
    table.insert(found, (each.lnum + 1) .. ": " .. line:sub(each.col + 1, each.end_col))
  end
  table.insert(results, table.concat(found, ", "))
end
assert(vim.wait(60000, function() return version ~= nil end))
record()
for _, keys in ipairs(job.keys) do
  vim.cmd("normal! " .. keys)
  record()
end
vim.fn.writefile({ vim.fn.json_encode({ vim.bo.fileformat, results }) }, "results.json")
`;

async function edit(file: string, text: string, operands: string[], keys: string[]) {
  const user = new Project({
    [file]: text.replaceAll("\n", "\r\n"),
    "python.ebnf": shipped("python.ebnf"),
    "job.json": JSON.stringify({ command: [process.execPath, cli, "lsp", ...operands], keys }),
    "script.lua": SCRIPT,
  });
  const flags = ["--headless", "-u", "NONE", "-i", "NONE", "-n", file];
  const { stderr } = await user.run(nvim, [...flags, "-c", "luafile script.lua", "-c", "qa!"]);
  expect(user.has("results.json"), stderr).toBe(true);
  return JSON.parse(user.read("results.json"));
}

describe.skipIf(!nvim)("Neovim, with CRLF and after an emoji", () => {
  it("edits a text in a spec's language", async () => {
    const keys = ["2GA wrong", "ggOz = '😀😀' oops", "3G$bD", "gg$bi+ "];
    expect(await edit("a.py", "x = 1\ny = '😀' + x\n", ["python.ebnf"], keys)).toEqual([
      "dos",
      ["", "2: wrong", "1: oops, 3: wrong", "1: oops", ""],
    ]);
  });

  it("edits a spec", async () => {
    const spec = "directives: literals\nproductions:\n  a = '😀' ;\n";
    expect(await edit("a.ebnf", spec, [], ["G$ibee ", "obee = '😀😀' cee ;", "$bdw"])).toEqual([
      "dos",
      ["", "3: bee", "4: cee", ""],
    ]);
  });
});
