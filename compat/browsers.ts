// Runs the project's program in a browser, without a bundler: an import map leads to the installed files.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { inProject, TIME_LIMIT } from "./project.ts";

/** An isolated page has a finer clock, which the benchmark needs: in Chromium, 5 microseconds instead of 100. */
const ISOLATED = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
};

function page(): string {
  const { exports } = JSON.parse(readFileSync(inProject("node_modules/segmentry/package.json"), "utf8"));
  // An import map has no wildcards, so the program's own imports say what one stands for.
  const program = readFileSync(inProject("program.mjs"), "utf8");
  const imports = Array.from(program.matchAll(/from "segmentry([^"]*)"/g), ([, subpath]) => {
    const parent = subpath.slice(0, subpath.lastIndexOf("/") + 1);
    const target = (exports[`.${subpath}`] ?? exports[`.${parent}*`]).import.default;
    return [
      `segmentry${subpath}`,
      `/node_modules/segmentry/${target.replace("*", subpath.slice(parent.length))}`,
    ];
  });
  return `<!doctype html>
<script type="importmap">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>
<script type="module">
  import("/program.mjs")
    .then(({ report }) => JSON.stringify(report()))
    .catch((error) => \`\${error}\\n\${error.stack}\`)
    .then((body) => fetch("/", { method: "POST", body }));
</script>`;
}

/** Serves the project on loopback, opens it with `command`, and returns what the page posts back. */
async function inBrowser(command: string, args: string[]): Promise<string> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url as string, "http://127.0.0.1");
    if (request.method === "POST") server.emit("report", await text(request));
    const body = pathname === "/" ? page() : await readFile(inProject(pathname)).catch(() => undefined);
    const type = pathname === "/" ? "text/html" : "text/javascript";
    response.writeHead(body ? 200 : 404, { "content-type": `${type}; charset=utf-8`, ...ISOLATED }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = spawn(command, [...args, url], { stdio: "ignore" });
  browser.on("error", (error) => server.emit("error", error));
  browser.on(
    "exit",
    (code) => browser.killed || server.emit("error", new Error(`${command} ended with ${code}`)),
  );
  try {
    const [report] = await once(server, "report", { signal: AbortSignal.timeout(TIME_LIMIT) });
    return report;
  } finally {
    browser.kill();
    server.close().closeAllConnections();
  }
}

export function inChromium(): Promise<string> {
  const unused = ["gpu", "quic", "background-networking", "component-update", "sync"];
  return inBrowser(process.env.CHROMIUM ?? "chromium", [
    "--headless",
    "--no-first-run",
    // Without it, a headless Chromium ends once the page has loaded.
    "--remote-debugging-port=0",
    `--user-data-dir=${mkdtempSync(inProject("chromium-"))}`,
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ...unused.map((feature) => `--disable-${feature}`),
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ]);
}

/** The first four keep Firefox from calling its services. */
const FIREFOX_PREFERENCES = {
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.max_script_run_time": 0,
  "privacy.reduceTimerPrecision": false,
};

export function inFirefox(): Promise<string> {
  const profile = mkdtempSync(inProject("firefox-"));
  const lines = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
  return inBrowser(process.env.FIREFOX ?? "firefox-esr", ["--headless", "--no-remote", "--profile", profile]);
}
