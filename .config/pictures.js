// Makes the manual's pictures again from today's product: npm run pictures
// It needs Chromium on the PATH. The variable DPSS names a launcher other than ./dpss.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const WIDTH = 1200;
const RELIEF_TIMEOUT_MS = 240_000;

const root = fileURLToPath(new URL("..", import.meta.url));
const launcher = resolve(process.env.DPSS ?? join(root, "dpss"));
const scratch = mkdtempSync(join(tmpdir(), "dpss-pictures-"));
const folder = join(scratch, "my-fire");
const running = [];

/** Types the walk-through's commands, which leave their files in my-fire. */
function followTheWalkThrough() {
  cpSync(join(root, "examples"), join(scratch, "examples"), { recursive: true });
  mkdirSync(join(scratch, "bin"));
  symlinkSync(launcher, join(scratch, "bin/dpss"));
  const page = readFileSync(join(root, "docs/walk-through.md"), "utf8");
  const commands = [...page.matchAll(/^\$ ((?:.*\\\n)*.*)/gm)].map((match) => match[1]);
  execFileSync("sh", ["-c", commands.join("\n")], { cwd: scratch, stdio: "inherit" });
}

/** Returns the path of the report. */
function simulate(example) {
  const words = ["sim", `${example}.toml`, "--out", `${example}-run`];
  execFileSync(launcher, words, { cwd: folder, stdio: "inherit" });
  return `${example}-run/report.html`;
}

/** Starts a command, and waits for the address that it prints behind a label. */
function start(words, label) {
  const program = spawn(launcher, words, { cwd: folder });
  running.push(program);
  return new Promise((found, failed) => {
    let printed = "";
    const read = (text) => {
      printed += text;
      const address = printed.match(`${label}: (\\S+)\n`);
      if (address) {
        found(address[1]);
      }
    };
    program.stdout.on("data", read);
    program.stderr.on("data", read);
    program.on("exit", () => failed(new Error(`dpss ${words[0]} ended: ${printed}`)));
  });
}

/** Takes the page from its top down to the end of one element. */
async function shoot(page, name, lastElement) {
  const box = await page.locator(lastElement).boundingBox();
  await page.screenshot({
    path: join(root, "docs/pictures", `${name}.png`),
    fullPage: true,
    clip: { x: 0, y: 0, width: WIDTH, height: box.y + box.height + 2 },
  });
}

async function shootFile(page, file, name, lastElement) {
  await page.goto(pathToFileURL(join(folder, file)).href);
  await shoot(page, name, lastElement);
}

/** Flies the walk-through's shift until the second spare has relieved an aircraft. */
async function shootTheLivePage(page) {
  const broker = await start(["hil", "ridge.toml", "--speed", "10"], "Broker");
  await page.goto(
    await start(["monitor", "ridge.toml", "--broker", broker, "--port", "0"], "Live page"),
  );
  await page.waitForSelector("#diagram .track[data-uav='4']", {
    state: "attached",
    timeout: RELIEF_TIMEOUT_MS,
  });
  await shoot(page, "live-page", "#diagram");
}

const executablePath = execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
try {
  const page = await browser.newPage({ viewport: { width: WIDTH, height: 900 } });

  followTheWalkThrough();
  await shootFile(page, "plan.html", "plan", "#layers");
  await shootFile(page, "shift/report.html", "report", "#map");
  await shootFile(page, simulate("shift"), "shift", "#diagram");
  await shootFile(page, simulate("battery-swap"), "algorithm-b", "#diagram");
  await shootTheLivePage(page);
} finally {
  await browser.close();
  const alive = running.filter((program) => program.exitCode === null && !program.signalCode);
  await Promise.all(alive.map((program) => new Promise((end) => program.on("exit", end).kill())));
  rmSync(scratch, { recursive: true });
}
