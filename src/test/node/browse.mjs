// Opens a report in Chromium, uses it as a reader would, and prints what it saw as JSON.
// Arguments: the browser, the page, a PDF to print to or nothing, and any points "x,y" of the plan to put the pointer on.
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [executablePath, file, pdf, ...points] = process.argv.slice(2);
const browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
const page = await browser.newPage({ viewport: { width: 1100, height: 1000 }, offline: true });
page.setDefaultTimeout(300_000);
const seen = { requests: [], errors: [], readings: [] };
const address = pathToFileURL(file).href;
page.on("request", (request) => request.url() === address || request.url().startsWith("data:") || seen.requests.push(request.url()));
page.on("pageerror", (error) => seen.errors.push(error.message));
page.on("console", (message) => seen.errors.push(message.text()));
page.on("dialog", (dialog) => (seen.errors.push("a dialog: " + dialog.message()), dialog.dismiss()));
await page.goto(address);

const map = page.locator(".map").first();
await map.scrollIntoViewIfNeeded();
for (const point of points) {
  const at = await map.evaluate((figure, [x, y]) => {
    const [left, top, right, bottom] = figure.dataset.frame.split(" ").map(Number);
    const [minX, minY, maxX, maxY] = figure.dataset.plan.split(" ").map(Number);
    const onDrawing = new DOMPoint(left + ((x - minX) / (maxX - minX)) * (right - left), bottom - ((y - minY) / (maxY - minY)) * (bottom - top));
    return onDrawing.matrixTransform(figure.querySelector("svg").getScreenCTM()).toJSON();
  }, point.split(",").map(Number));
  await page.mouse.move(at.x, at.y);
  seen.readings.push(await map.locator("output").textContent());
}

// Within an SVG, checkVisibility() is true even of what is hidden.
const visibleLayers = () =>
  map.evaluate((figure) => [
    ...new Set([...figure.querySelectorAll("[data-layer]")].filter((layer) => getComputedStyle(layer).display !== "none").map((layer) => layer.dataset.layer)),
  ]);
seen.layers = await visibleLayers();
await map.locator("input").first().uncheck();
seen.layersWithoutFirst = await visibleLayers();
await map.locator("input").first().check();

Object.assign(
  seen,
  await page.evaluate(() => {
    const [overlaps, cut, blank] = [[], [], []];
    for (const svg of document.querySelectorAll("svg")) {
      const whole = svg.viewBox.baseVal;
      const labels = [...svg.querySelectorAll("text")].map((text) => ({ text: text.textContent, box: text.getBBox() }));
      labels.forEach(({ text, box: a }, i) => {
        if (a.x < 0 || a.y < -1 || a.x + a.width > whole.width || a.y + a.height > whole.height + 1) cut.push(text);
        for (const { text: other, box: b } of labels.slice(i + 1)) {
          // A line's box is a little higher than its letters.
          if (a.x < b.x + b.width && b.x < a.x + a.width && a.y + 2 < b.y + b.height && b.y + 2 < a.y + a.height) overlaps.push(text + " | " + other);
        }
      });
      // A chart is a thin frame. It must hold a curve, which is a thick line, that both runs and rises.
      const boxes = (selector) => [...svg.querySelectorAll(selector)].map((line) => line.getBBox());
      const curves = boxes("path[stroke-width='1.6'], path[stroke-width='2.6']").filter((curve) => curve.width > 5 && curve.height > 5);
      for (const frame of svg.closest(".map") ? [] : boxes("path[stroke-width='0.8']").filter((box) => box.width > 100 && box.height > 100)) {
        if (!curves.some((curve) => curve.x > frame.x - 1 && curve.x < frame.x + frame.width)) blank.push(svg.ariaLabel);
      }
    }
    return {
      overlaps,
      cut,
      blank,
      figures: document.querySelectorAll("svg").length,
      deadLinks: [...document.links].map((link) => link.hash).filter((hash) => !document.getElementById(hash.slice(1))),
      text: document.body.innerText,
    };
  }),
);

// The width of A4 within the page's margins.
await page.setViewportSize({ width: 642, height: 1000 });
await page.emulateMedia({ media: "print" });
seen.tooWide = await page.evaluate(() =>
  [...document.querySelectorAll("table, math, svg")].filter((part) => part.getBoundingClientRect().right > innerWidth + 1).map((part) => part.textContent.slice(0, 80)),
);
if (pdf) await page.pdf({ path: pdf, preferCSSPageSize: true });
await browser.close();
console.log(JSON.stringify(seen));
