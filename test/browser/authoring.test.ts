// The real commands, on a book of two small chapters.
import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../src/weave/chromium.ts";
import { fence } from "../weave/fixture.ts";
import { ASTRO, useSmallBook } from "./small-book.ts";

const { options, save, rename, build } = useSmallBook("small-book");
const library = (answer) => fence('file="src/tangled/index.ts"', `export const answer = ${answer};`);
const example = fence("example", 'import { answer } from "lit-ks-test";\nconsole.log(answer);');

test("a build fails on a broken reference and a failing example, and names both lines", () => {
  save("10-one", `## A\n${library(1)}`);
  save("20-two", `[](sec:nowhere)\n${fence("example", "null.x;")}`);
  const { status, stderr } = build();
  expect(stderr).toMatch(/^chapters\/20-two.mdx:5: broken reference.*\nchapters\/20-two.mdx:7: the example threw/m);
  expect(status).toBe(1);
});

test.each([
  ["has no value", "Fine: {1}.\n\nNot fine: {Math.pie}.", "7: an expression in braces gave undefined"],
  ["throws", "export const fine = 1;\nexport const not = null.x;\n\nText.", "6: an expression failed: TypeError"],
])("a build fails on an expression that %s, and names its line", (_, body, message) => {
  save("10-one", `## A\n${library(1)}`);
  save("20-two", body);
  const { status, stdout, stderr } = build();
  expect(stdout + stderr).toContain(`chapters/20-two.mdx:${message}`);
  expect(status).toBe(1);
});

async function shown(page) {
  const texts = await page.locator(".xref, mark, .output samp").allInnerTexts();
  return texts.join(" ").replace(/\s+/g, " ").trim();
}

async function run(page) {
  await page.getByRole("button", { name: "Run" }).click();
  await page.getByText("Ran in your browser").waitFor();
  return shown(page);
}

test("the development server refreshes numbers, outputs and problems when a chapter is saved, added or renumbered", async () => {
  save("10-one", `## A\n${library(1)}`);
  save("20-two", `import { answer } from "lit-ks-test";\n\n## B\n\nSee [](sec:b): <mark>{answer}</mark>.\n${example}`);
  const server = spawn(process.execPath, [ASTRO, "dev", "--host", "127.0.0.1", "--port", "0"], options);
  const browser = await launchChromium();
  onTestFinished(() => (server.kill(), browser.close()));
  let log = "";
  server.stdout.on("data", (text) => (log += text));
  await expect.poll(() => log, { timeout: 90_000 }).toMatch(/http:\/\/127\S+\//);
  const [url] = /http:\/\/127\S+\//.exec(log);

  const page = await browser.newPage();
  const connected = page.waitForEvent("console", {
    predicate: (message) => message.text().includes("connected"),
    timeout: 90_000,
  });
  await page.goto(`${url}two/`);
  await connected;
  expect(await shown(page)).toBe("section 2 1 1");
  expect(await run(page)).toBe("section 2 1 1");

  // A save reloads the page several times, the last about half a second later, and a reload aborts a click or a
  // navigation. So from here on this page is only watched, and the example runs in one that hears of no reloads.
  save("10-one", `## New\n\n## A\n${library(42)}`);
  await expect.poll(() => shown(page)).toBe("section 3 42 42");
  const still = await browser.newPage();
  await still.routeWebSocket(/./, () => {});
  await still.goto(`${url}two/`);
  expect(await run(still)).toBe("section 3 42 42");

  save("15-added", "## C\n\n$\\oops$ <mark>new</mark>");
  await expect.poll(() => shown(page)).toBe("section 4 42 42");
  await expect.poll(() => page.locator(".problems").textContent()).toContain("chapters/15-added.mdx:7: broken formula");
  const served = async (route) => (await fetch(url + route)).text();
  await expect.poll(() => served("added/")).toMatch(/<mark[^>]*>new</);

  rename("15-added", "30-added");
  await expect.poll(() => shown(page)).toBe("section 3 42 42");
  await expect.poll(() => served("added/")).toMatch(/<mark[^>]*>new</);
  save("30-added", "## C\n\n<mark>moved</mark>");
  await expect.poll(() => served("added/")).toMatch(/<mark[^>]*>moved</);
}, 240_000);
