// Builds elements. Strings become text nodes and are never parsed as markup.

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value != null) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child != null && child !== false && child !== "") element.append(child);
  }
  return element;
}

/** html("p.note.wide", {title: "optional attributes"}, ...children) */
function html(tagAndClasses, ...rest) {
  const [tag, ...classes] = tagAndClasses.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  return filled(element, rest[0]?.constructor === Object ? rest.shift() : {}, rest);
}

function svg(tag, attributes, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** A drawing that shrinks with its column. Without a description it is mere decoration. */
function drawing(name, width, height, description, ...children) {
  const access = description ? { role: "img", "aria-label": description } : { "aria-hidden": "true" };
  return svg("svg", { class: name, width, height, viewBox: `0 0 ${width} ${height}`, ...access }, children);
}

function refill(element, ...children) {
  element.replaceChildren();
  return filled(element, {}, children);
}

/** A heading that starts with ">" sets its column flush right. */
function table(headings, rows) {
  const numeric = headings.map((heading) => heading.startsWith(">"));
  const head = headings.map((heading, column) => html(numeric[column] ? "th.number" : "th", heading.replace(/^>/, "")));
  const cell = (content, column) => html(numeric[column] ? "td.number" : "td", { "data-label": head[column].textContent || null }, content);
  const body = rows.map((cells) => html("tr", cells.map(cell)));
  const wide = headings.filter(Boolean).length > 3;
  return html("div.scroller", html(wide ? "table.wide" : "table", html("thead", html("tr", head)), html("tbody", body)));
}

/** Pairs of a name and what is said of it, one under the other. */
function termList(pairs) {
  return html("dl.terms", pairs.map(([name, text]) => html("div", html("dt", name), html("dd.name", text))));
}

/** The same side by side, without those that are absent. */
function factList(pairs) {
  return html("dl", pairs.filter(Boolean).map(([name, value]) => html("div", html("dt", name), html("dd.name", value))));
}

/** Buttons of which one is pressed, at first the first. Options are pairs of a value and its label. */
function choice(name, options, onChoose) {
  const buttons = options.map(([value, label], position) => html("button", {
    type: "button",
    "aria-pressed": position === 0,
    "data-value": value,
    onclick: () => {
      buttons.forEach((button, other) => button.setAttribute("aria-pressed", other === position));
      onChoose(value);
    },
  }, label));
  return html("div.choice", { role: "group", "aria-label": name }, buttons);
}

/** Draws the first items of a list that may be very long, and says how many more there are. */
function firstOf(items, onScreen, draw, inPrint = 0) {
  const holder = html("div");
  let shown = -1;
  const show = (number) => {
    if (number <= shown) return;
    shown = number;
    refill(holder, draw(items.slice(0, shown)), items.length > shown && html("p.more", `And ${integer(items.length - shown)} more. `,
      html("button", { type: "button", onclick: () => show(Infinity) }, "Show all")));
  };
  show(onScreen);
  if (inPrint && items.length > onScreen) addEventListener(PRINTING_ALL, () => show(inPrint));
  return holder;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** The event on the window before the whole report is printed. */
const PRINTING_ALL = "printingall";
const PRINTED_ITEMS = 100;
const NONE = "–";
const decimal = (value, decimals = 1) => (value == null ? NONE : value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "").replace("-", "−"));
const signed = (value, decimals = 1) => (value > 0 ? "+" : "") + decimal(value, decimals);
const withUnit = (value, unit, decimals = 1) => (value == null ? NONE : `${decimal(value, decimals)}\u00a0${unit}`);
const integer = (value) => value.toLocaleString("en-GB");
const count = (number, noun) => `${integer(number)} ${noun}${number === 1 ? "" : "s"}`;
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const lowered = (text) => text.replace(/^.(?!\p{Lu})/u, (first) => first.toLowerCase());
const spaced = (id) => id.replaceAll("-", " ");
const sentence = (text) => capitalised(text) + (/[.!?]$/.test(text) ? "" : ".");
const listed = (names, most) => (names.length > most + 1 ? `${names.slice(0, most).join(", ")} and ${integer(names.length - most)} more` : names.join(", "));
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** The greatest of 1, 2, 5, 10, 20 and so on that does not exceed the value. */
function roundLength(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return [5, 2, 1].map((digit) => Number((digit * power).toPrecision(1))).find((length) => length <= value) ?? power;
}
