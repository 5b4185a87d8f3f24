// Drives headless Chromium for a JUnit test: it takes one JSON step a line, and answers each.
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { illegibleTexts } from "./legibility.js";

const MOST_TAB_STOPS = 100;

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

/** Presses Tab, as someone without a mouse does, until that control has the focus and shows it. */
async function tabTo(selector) {
  const control = await page.waitForSelector(selector);
  for (let stop = 0; stop < MOST_TAB_STOPS; stop++) {
    await page.keyboard.press("Tab");
    if (await control.evaluate((element) => element.matches(":focus-visible"))) {
      return;
    }
  }
  throw new Error(`Tab does not lead to ${selector}`);
}

/** Whether the first such element is whole on the screen, before any scrolling. */
function onFirstScreen(selector) {
  const { bottom, height } = document.querySelector(selector).getBoundingClientRect();
  const { scrollTop, clientHeight } = document.documentElement;
  return height > 0 && bottom + scrollTop <= clientHeight;
}

const actions = {
  open: (url) => page.goto(url).then(() => ""),
  click: (selector) => page.click(selector),
  select: (selector, value) => page.selectOption(selector, value),
  tabTo,
  press: (key) => page.keyboard.press(key),
  fill: (selector, text) => page.fill(selector, text),
  await: (selector) => page.waitForSelector(selector, { state: "attached" }).then(() => ""),
  evaluate: (expression) => page.evaluate(expression),
  resize: (width, height) => page.setViewportSize({ width: Number(width), height: Number(height) }),
  screenshot: (path) => page.screenshot({ path, fullPage: true }).then(() => ""),
  onFirstScreen: (selector) => page.evaluate(onFirstScreen, selector),
  illegible: () => page.evaluate(illegibleTexts),
  troubles: () => troubles.join("; "),
};

let steps = 0;
for await (const line of createInterface({ input: process.stdin })) {
  const [action, ...words] = JSON.parse(line);
  const answer = await actions[action](...words);
  console.log(`${++steps}: ${JSON.stringify(String(answer ?? ""))}`);
}
await browser.close();
