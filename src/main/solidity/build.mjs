// Compiles the contracts, and copies this platform's anvil, into the Maven build folder named by
// the first argument. Each step is skipped while its inputs are unchanged.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(import.meta.url);
const here = path.dirname(script);
const target = path.resolve(process.argv[2] ?? "target");
const modules = path.join(here, "node_modules");
const lockFile = path.join(here, "package-lock.json");

/** Runs `make` unless `folder` was last made from the same files. */
function whenStale(folder, inputs, make) {
  const stamp = path.join(folder, ".inputs");
  const hash = createHash("sha256");
  inputs.forEach((file) => hash.update(fs.readFileSync(file)));
  const digest = hash.digest("hex");
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest) return;
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  make(folder);
  fs.writeFileSync(stamp, digest);
}

function install() {
  execFileSync("npm", ["ci", "--ignore-scripts", "--prefer-offline"], { cwd: here, stdio: "inherit" });
}

function copyAnvil(folder) {
  const platform = `${process.platform}-${process.arch === "x64" ? "amd64" : process.arch}`;
  const binary = path.join(modules, `@foundry-rs/anvil-${platform}/bin/anvil`);
  if (!fs.existsSync(binary)) throw new Error(`There is no anvil for ${platform}.`);
  fs.copyFileSync(binary, path.join(folder, "anvil"));
  fs.chmodSync(path.join(folder, "anvil"), 0o755);
}

/** Writes NAME.abi.json and NAME.bin for each deployable contract. A warning fails the build. */
function compile(files, folder) {
  const solc = createRequire(script)("solc");
  const names = files.map((file) => path.basename(file));
  const input = {
    language: "Solidity",
    sources: Object.fromEntries(files.map((file, i) => [names[i], { content: fs.readFileSync(file, "utf8") }])),
    settings: {
      evmVersion: "cancun",
      optimizer: { enabled: true, runs: 200 },
      outputSelection: Object.fromEntries(names.map((name) => [name, { "*": ["abi", "evm.bytecode.object"] }])),
    },
  };
  const library = (name) => ({ contents: fs.readFileSync(path.join(modules, name), "utf8") });
  const output = JSON.parse(solc.compile(JSON.stringify(input), { import: library }));
  const ours = (problem) => problem.severity === "error" || names.includes(problem.sourceLocation?.file);
  const problems = (output.errors ?? []).filter(ours);
  if (problems.length > 0) {
    problems.forEach((problem) => console.error(problem.formattedMessage));
    process.exit(1);
  }
  for (const [name, { abi, evm }] of Object.values(output.contracts).flatMap(Object.entries)) {
    if (evm.bytecode.object === "") continue;
    fs.writeFileSync(path.join(folder, `${name}.abi.json`), JSON.stringify(abi, null, 2));
    fs.writeFileSync(path.join(folder, `${name}.bin`), evm.bytecode.object);
  }
}

function contracts(sources, folder) {
  // An image build leaves the tests out.
  if (!fs.existsSync(sources)) return;
  const names = fs.readdirSync(sources).filter((name) => name.endsWith(".sol")).sort();
  const files = names.map((name) => path.join(sources, name));
  whenStale(folder, [script, lockFile, ...files], () => compile(files, folder));
}

whenStale(modules, [lockFile], install);
whenStale(path.join(target, "classes/anvil"), [lockFile], copyAnvil);
contracts(here, path.join(target, "classes/contracts"));
contracts(path.join(here, "../../test/solidity"), path.join(target, "test-classes/test-contracts"));
