// The results, and the words and marks that every section uses for them.

const results = JSON.parse(document.getElementById("results").textContent);
const page = results.page;
const rooms = results.rooms.map((room, index) => Object.assign(room, page.rooms[index], { index }));
const assemblies = new Map(results.assemblies.map((assembly) => [assembly.id, assembly]));

/** Worst first. */
const VERDICTS = Object.keys(page.verdicts);
const NOISE_NAMES = page.noiseNames;
const NOISES = page.shownNoises;
const hasEquipment = NOISES.includes("equipment");

const rank = (verdict) => VERDICTS.indexOf(verdict);
const needsAttention = (rated) => rank(rated.verdict) < rank("PASS");
const marginOf = (rating) => rating.marginDb ?? Number.MAX_SAFE_INTEGER;
const worstFirst = (a, b) => rank(a.verdict) - rank(b.verdict) || marginOf(a) - marginOf(b);
const roomsWorstFirst = [...rooms].sort((a, b) => a.place - b.place);

const useName = (room) => page.uses[room.use] ?? room.use;

/** A room that is not assessed has a level that leaves something out, or a range that holds its limit. */
const isPartial = (rating) => rating.verdict === "NOT_ASSESSED" && !rating.complete && rating.levelDbA != null;
const isUndecided = (rating) => rating.verdict === "NOT_ASSESSED" && rating.complete;
/** One that lies wholly below hearing does not count. */
const hasRange = (rating) => rating.rangeDbA != null && rating.rangeDbA[0] < rating.rangeDbA[1] && rating.rangeDbA[1] > 0;

/** With a decimal in any case where its ends would look alike without. An end below hearing has no figure. */
function rangeText({ rangeDbA }, decimals = 1) {
  if (rangeDbA[0] < 0) return `up to ${decimal(rangeDbA[1], decimals)}`;
  if (rangeDbA[0] === rangeDbA[1]) return decimal(rangeDbA[0]);
  const alike = decimal(rangeDbA[0], decimals) === decimal(rangeDbA[1], decimals);
  return rangeDbA.map((dbA) => decimal(dbA, alike ? 1 : decimals)).join("–");
}

const levelText = (rating) => (isUndecided(rating) ? rangeText(rating, 0) : (isPartial(rating) ? "≥\u00a0" : "") + decimal(rating.levelDbA));
const marginText = (rating) => (isUndecided(rating) ? NONE : (isPartial(rating) && rating.marginDb != null ? "≤\u00a0" : "") + signed(rating.marginDb));

function originTag(id) {
  return html(id === "assumed" ? "span.guess" : "span", page.origins[id]);
}

function symbol(verdict) {
  return html(`span.symbol.${verdict}`, { "aria-hidden": "true" }, page.verdicts[verdict].symbol);
}

function badge(verdict) {
  return html(`span.badge.${verdict}`, symbol(verdict), page.verdicts[verdict].label);
}

function roomLink(room) {
  return html("a.name", { href: `#room-${room.index + 1}` }, room.label);
}

const basisName = (basis, validated) => (basis === "measured" && validated === false ? "partly measured" : basis);

/** Why a tested build-up's loudest surface differs from its test. */
const conversionOf = (assembly) => assembly.model === "laboratory" && rooms.flatMap((room) => room.rain.surfaces)
  .find((surface) => surface.assemblyId === assembly.id && surface.intensityDbA === assembly.intensityDbA)?.conversion;

/** Says what a level rests on, and whether any measurement stands behind its kind of construction. */
function basisTags(basis, validated) {
  return [
    basis && html(basis === "assumed" ? "span.tag.guess" : "span.tag", basisName(basis, validated)),
    validated === false && basis !== "measured" && html("span.tag.guess", "unvalidated"),
  ];
}

const isValidated = (rating) => rating.surfaces?.every((surface) => surface.validated);

/** Gives each verdict's class its colours; page.css derives the rest from them. */
function paletteSheet() {
  const colours = Object.entries({ ...page.verdicts, glazing: page.glazing });
  return html("style", colours.map(([name, look]) => `.${name}{--fill:${look.fill};--ink:${look.ink}}`));
}
