// Panels of SVG that are drawn afresh, in pixels, whenever the state or the size changes.
// A panel's `draw` gets its box, {width, height, em}, and returns its title and its markup.

const paint = {}; // the theme's colours, by name

const mark = (name, attributes, content = "") =>
  `<${name} ${Object.entries(attributes).map(([key, value]) => `${key}="${value}"`).join(" ")}>${content}</${name}>`;
const each = (items, draw) => items.map(draw).join("");
const stroke = (colour, width) => ({ stroke: colour, "stroke-width": width, "stroke-linecap": "round", fill: "none" });
const dashes = (length) => ({ "stroke-dasharray": `${length} ${1.5 * length}` });
const path = (points, colour, width, more = {}) => mark("polyline", { points, ...stroke(colour, width), ...more });
const area = (points, fill, opacity, more = {}) => mark("polygon", { points, fill, "fill-opacity": opacity, ...more });
const disc = ([cx, cy], r, fill, more = {}) => mark("circle", { cx, cy, r, fill, ...more });
const ring = (at, r, colour, width) => disc(at, r, "none", stroke(colour, width));
const words = ([x, y], text, fill = paint.ink, anchor = "middle", more = {}) =>
  mark("text", { x, y, fill, "text-anchor": anchor, dy: "0.35em", ...more }, text);
const BOLD = { "font-weight": 700 };
// Keeps text readable over lines.
const halo = (em, weight = 700) => ({ stroke: paint.paper, "stroke-width": em / 4, "paint-order": "stroke", "font-weight": weight });

const radians = (degrees) => (degrees * Math.PI) / 180;
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const between = (from, to, share) => from + share * (to - from);
const range = (count) => Array.from({ length: count }, (_, i) => i);
const roundedDown = (value, decimals) => (Math.floor(value * 10 ** decimals) / 10 ** decimals).toFixed(decimals);
// `rows` has a list of numbers for each step; t may lie between two steps.
const rowAt = (rows, t) => rows[Math.floor(t)].map((value, i) => between(value, rows[Math.ceil(t)][i], t % 1));

// Places for labels, near those wanted but `gap` apart. On a circle, give its `period`.
function spread(wanted, gap, period = Infinity) {
  const places = wanted.map((place) => (period < Infinity ? ((place % period) + period) % period : place));
  const order = range(places.length).sort((a, b) => places[a] - places[b]);
  for (let pass = 0; pass < 60; pass++) {
    order.forEach((item, i) => {
      const next = order[(i + 1) % order.length];
      const lacking = gap - (places[next] - places[item] + (i + 1 < order.length ? 0 : period));
      if (lacking > 0) [places[item], places[next]] = [places[item] - lacking / 2, places[next] + lacking / 2];
    });
  }
  return places;
}

controllers.diagram = (scene, { name, names, colours }) => {
  names.forEach((colour, i) => (paint[colour] = colours[i]));
  scene.container.classList.add("mx-diagram");
  Object.assign(scene, { name, t: 0, parts: [], draw: () => scene.parts.forEach((redraw) => redraw()) });
  scene.whenDrawn.push(scene.draw);
};

trackKinds.time = (scene) => (t) => (scene.t = t);

// On a phone the panels are stacked: each is `tall` em high, and the `first` lies next to the bar.
// `onPress` gets the number of a pressed mark, which `pressable` made.
function addPanel(scene, { grow = 1, tall = 18, first = false, savable = true, onPress }, draw) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const title = element("span");
  const save = (format) =>
    button(format.toUpperCase(), () => savePanel(svg, `${scene.name} ${title.textContent}`, format), { className: "mx-save" });
  const caption = element("figcaption", {}, title, ...(savable ? ["svg", "png"].map(save) : []));
  const frame = element("figure", { className: "mx-figure mx-column" }, caption, svg);
  frame.style.cssText = `flex-grow: ${grow}; --tall: ${tall}em; --order: ${-first}`;
  scene.container.querySelector(".mx-columns").append(frame);
  svg.role = onPress ? "group" : "img";

  function redraw() {
    const box = { width: svg.clientWidth, height: svg.clientHeight, em: parseFloat(getComputedStyle(svg).fontSize) };
    if (!box.width) return;
    const focused = svg.contains(document.activeElement) && document.activeElement.dataset.item;
    [title.textContent, svg.innerHTML] = draw(box);
    svg.ariaLabel = title.textContent;
    if (focused) svg.querySelector(`[data-item="${focused}"]`)?.focus({ preventScroll: true });
  }
  svg.onclick = svg.onkeydown = (event) => {
    const item = event.target.closest("[data-item]");
    if (!item || (event.key && ![" ", "Enter"].includes(event.key))) return;
    event.preventDefault();
    onPress(Number(item.dataset.item));
    scene.draw();
  };
  scene.parts.push(redraw);
  new ResizeObserver(redraw).observe(svg);
  return svg;
}

function pressable(item, name, pressed, content) {
  return mark("g", { "data-item": item, role: "button", tabindex: 0, "aria-label": name, "aria-pressed": pressed }, content);
}

async function savePanel(svg, name, format) {
  const [width, height, { fontSize }] = [svg.clientWidth, svg.clientHeight, getComputedStyle(svg)];
  const style = `font: ${fontSize} 'Source Sans', system-ui, sans-serif; background: ${paint.paper}`;
  const file = mark("svg", { xmlns: svg.namespaceURI, width, height, style }, svg.innerHTML.replaceAll("&nbsp;", " "));
  let href = `data:image/svg+xml,${encodeURIComponent(file)}`;
  if (format === "png") {
    const [image, canvas] = [element("img", { src: href }), element("canvas", { width: 3 * width, height: 3 * height })];
    await image.decode();
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    href = canvas.toDataURL();
  }
  element("a", { href, download: `${fileName(name)}.${format}` }).click();
}

function liveText(scene, text) {
  const output = element("output", { className: "mx-reading" });
  scene.parts.push(() => (output.textContent = text()));
  return output;
}

// A slider for `state[key]`.
function sliderFor(scene, label, state, key, properties) {
  const slider = element("input", { type: "range", ...properties });
  slider.oninput = () => ((state[key] = Number(slider.value)), scene.draw());
  scene.parts.push(() => (slider.value = state[key]));
  return element("label", { className: "mx-field" }, label, slider);
}

function action(scene, label, act) {
  return button(label, () => (act(), scene.draw()));
}

// A question that is answered by doing. `judge` returns the feedback, and whether that is the answer.
function ask(scene, prompt, judge, ...buttons) {
  const feedback = element("output");
  const question = element("p", {}, element("strong", {}, "Try it. "), prompt, ...buttons);
  const box = element("div", { className: "mx-question" }, question, feedback);
  scene.container.append(box);
  scene.parts.push(() => {
    const [text = "", right = false] = judge() ?? [];
    if (feedback.textContent !== text) feedback.textContent = text; // or it would be read out again
    box.classList.toggle("mx-right", right);
  });
}
