// Drives headless Chromium for a JUnit test: it takes one JSON step a line, and answers each.
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const quiet = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const browser = await chromium.launch({ executablePath: process.argv[2], args: quiet });
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
page.setDefaultTimeout(90_000);
const troubles = [];
page.on("pageerror", (error) => troubles.push(error.message));
await page.route(
  (url) => !["", "127.0.0.1"].includes(url.hostname),
  (route) => {
    troubles.push(`asked for ${route.request().url()}`);
    return route.abort();
  },
);

const actions = {
  open: (url) => page.goto(url).then(() => ""),
  click: (selector) => page.click(selector),
  select: (selector, value) => page.selectOption(selector, value),
  focus: (selector) => page.focus(selector),
  press: (key) => page.keyboard.press(key),
  fill: (selector, text) => page.fill(selector, text),
  await: (selector) => page.waitForSelector(selector, { state: "attached" }).then(() => ""),
  evaluate: (expression) => page.evaluate(expression),
  resize: (width, height) => page.setViewportSize({ width: Number(width), height: Number(height) }),
  screenshot: (path) => page.screenshot({ path, fullPage: true }).then(() => ""),
  troubles: () => troubles.join("; "),
};

let steps = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const [action, ...words] = JSON.parse(line);
  const answer = await actions[action](...words);
  console.log(`${++steps}: ${JSON.stringify(String(answer ?? ""))}`);
}
await browser.close();
