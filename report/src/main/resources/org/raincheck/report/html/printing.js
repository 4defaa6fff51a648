// What goes onto paper: the statement unless the reader chooses more, or the one room that is open.

/** What both A4 and Letter leave within the margins of print.css, less a little for rounding. */
const PAPER = { widthMm: 182, heightMm: 243, pxPerMm: 96 / 25.4 };
const MOST_FITTING_STEPS = 20;
const PRINTS = [["statement", "The statement"], ["sheets", "With sheets of rooms that need attention"], ["all", "The whole report"]];

const printout = html("div.printout");

/** Runs the work with the page laid out as in print. */
function asInPrint(work) {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).filter((rule) => rule instanceof CSSMediaRule);
  const queries = rules.map(({ media }) => media.mediaText);
  rules.forEach(({ media }) => (media.mediaText = media.mediaText === "print" ? "all" : "not all"));
  printout.style.width = `${PAPER.widthMm}mm`;
  work();
  printout.style.width = "";
  rules.forEach(({ media }, position) => (media.mediaText = queries[position]));
}

/** Each page's sheet shrinks a little, then loses its details, and shrinks further only if it must. */
function fitToPages(pages) {
  const shrink = (sheet) => (sheet.style.zoom = (Number(sheet.style.zoom) || 1) * 0.95);
  const tighten = (sheet) => sheet.classList.add("tight");
  const steps = [shrink, shrink, tighten];
  asInPrint(() => {
    for (let step = 0, long = pages; long.length > 0 && step < MOST_FITTING_STEPS; step++) {
      long = long.filter((one) => one.offsetHeight > PAPER.heightMm * PAPER.pxPerMm);
      long.forEach((one) => (steps[step] ?? shrink)(one.firstChild));
    }
  });
}

/** At the foot of every page. As a CSS string, in which any sign may be escaped. */
function runningTitle(subject) {
  const { number, revision } = results.project;
  const title = [shortened(projectName(), 50), number, revision && `Revision ${revision}`, subject].filter(Boolean).join(" · ");
  return `"${title.replace(/[^\w]/gu, (sign) => `\\${sign.codePointAt(0).toString(16)} `)}"`;
}

function preparePrint() {
  const open = roomInAddress();
  const what = open ? "room" : printChoice.what;
  const wanted = { room: [open], statement: [], sheets: roomsWorstFirst.filter(needsAttention), all: describedRooms }[what];
  const sheets = wanted.slice(0, PRINTED_ITEMS).map((room) => html("div.sheet-page", roomSheet(room, true)));
  if (wanted.length > sheets.length) sheets.at(-1).append(html("p.more", `Sheets are printed for the worst ${sheets.length} of ${count(wanted.length, "room")}.`));
  const stated = what === "statement" || what === "sheets";
  refill(printout, stated && statement(), sheets);
  document.documentElement.dataset.print = what;
  document.documentElement.style.setProperty("--running-title", runningTitle(stated ? "Compliance statement" : "Noise report"));
  if (sheets.length) fitToPages(sheets);
  if (what === "all") dispatchEvent(new Event(PRINTING_ALL));
}

const printChoice = { what: PRINTS[0][0] };

/** Shows the statement as it will be printed. */
function statementPanel(closeButton) {
  printChoice.what = PRINTS[0][0];
  return [
    html("nav", html("button.primary", { type: "button", onclick: () => print() }, "Print or save as PDF"), closeButton),
    html("div.toolbar", choice("What to print", PRINTS, (what) => (printChoice.what = what))),
    Object.values(results.project).includes(null) && html("p.lead", "The project's name, client, number, author and revision come from ", html("code", "project"), " in the settings."),
    statement(),
  ];
}
