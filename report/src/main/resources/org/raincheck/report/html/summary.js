// The first page: the outcome, and how far to trust it.

const counts = results.summary.counts;

function headline() {
  const without = results.summary.countsWithoutProposals;
  return results.proposals.length
    ? [`As drawn: ${lowered(outcomeOf(without))}`, html("small", `With ${count(results.proposals.length, "proposal")}, as in all that follows: ${lowered(outcomeOf(counts))}`)]
    : outcomeOf(counts);
}

function outcomeOf(tallied) {
  const of = (number) => `${integer(number)} of ${count(rooms.length, "room")}`;
  if (!rooms.length) return "The model has no rooms, so nothing was assessed";
  if (tallied.FAIL) return `${of(tallied.FAIL)} ${tallied.FAIL === 1 ? "is" : "are"} above the limit`;
  if (tallied.NOT_ASSESSED) return `${of(tallied.NOT_ASSESSED)} ${onlyQuestionsAreOpen() ? "cannot be judged until a question is answered" : "could not be assessed"}`;
  if (results.summary.verdict === "NOT_ASSESSED") return "Part of the model could not be assessed";
  if (tallied.MARGINAL) return `No room is above the limit, but ${integer(tallied.MARGINAL)} may be`;
  return tallied.PASS ? "Every room passes where a limit applies" : "No room has both a noise and a limit";
}

const onlyQuestionsAreOpen = () => rooms.every((room) => NOISES.every((noise) => room[noise].complete));

const projectName = () => results.project.name || results.building || results.files[0] || "Unnamed building";
const subjectOfReport = () => (hasEquipment ? "Rain and service-equipment noise" : "Rain noise");
const reportDate = () => new Date(`${page.date}T12:00`).toLocaleDateString("en-GB", { day: "numeric", month: "long", year: "numeric" });

function titleBlock() {
  return html("header.title-block",
    html("p.kicker", subjectOfReport()),
    html("h1.name", projectName()),
    factList([
      ["Criteria", page.criteria], ["Rain", capitalised(page.rain)], [results.files.length > 1 ? "Models" : "Model", results.files.join(", ")], ["Date", reportDate()],
    ]));
}

function tally() {
  return html("ul.tally", VERDICTS.map((verdict) => html(`li.${verdict}${counts[verdict] ? "" : ".empty"}`,
    html("strong", integer(counts[verdict])), badge(verdict), html("small", page.verdicts[verdict].meaning))));
}

/** The smallest change that passes, or else the one that comes nearest. */
function bestRemedy(room, noise) {
  const remedies = room.advice.filter((remedy) => remedy.noise === noise);
  return remedies.find((remedy) => remedy.verdict === "PASS") ?? [...remedies].sort((a, b) => a.levelDbA - b.levelDbA)[0];
}

const causeOf = (room, noise) => (noise === "rain" ? mergedSurfaces(room.rain.surfaces)[0]?.assembly : room[noise].sources[0]?.name);

function nextStep(room, noise) {
  const rating = room[noise];
  const question = questionsOf(room).find((one) => one.noise === noise);
  if (question && (isUndecided(rating) || rating.basis === "assumed")) {
    return html("a", { href: `#question-${questionNumber(question)}` }, `Answer question ${questionNumber(question)}`);
  }
  if (rating.verdict === "NOT_ASSESSED") {
    return [html("span.name", sentence(rating.reason ?? "something needed is missing")), " ",
      html("a.screen.whole", { href: `#room-${room.index + 1}` }, "What to do")];
  }
  const remedy = bestRemedy(room, noise);
  if (!remedy) return noise === "rain" ? html("a", { href: "#specification" }, "See the specification") : html("span.facts", "No remedy found");
  const outcome = `${withUnit(remedy.levelDbA, "dB(A)")}, ${page.verdicts[remedy.verdict].label.toLowerCase()}`;
  return [html("span.name", remedy.description), " ", html("span.facts.whole", `→ ${outcome}`)];
}

function attentionTable() {
  const cases = roomsWorstFirst.flatMap((room) => NOISES.filter((noise) => needsAttention(room[noise])).map((noise) => ({ room, noise })))
    .sort((a, b) => worstFirst(a.room[a.noise], b.room[b.noise]));
  if (!cases.length) return null;
  const row = ({ room, noise }) => [
    badge(room[noise].verdict), roomLink(room), NOISE_NAMES[noise], levelText(room[noise]), decimal(room[noise].limitDbA),
    gauge(room[noise], 110), [causeOf(room, noise) && html("small.name", `Cause: ${causeOf(room, noise)}`), nextStep(room, noise)],
  ];
  return html("div.attention", html("h3", "What needs attention"),
    firstOf(cases, 8, (some) => table(["Verdict", "Room", "Noise", ">dB(A)", ">Limit", "", "Cause and next step"], some.map(row)), PRINTED_ITEMS),
    cases.some(({ room, noise }) => room[noise].complete) && gaugeKey());
}

/** What the verdicts rest on that may be wrong, as pairs of a name and a text. */
function reservations() {
  const roomsWith = (test) => rooms.filter(test).length;
  const families = [...new Set(results.assemblies.filter((assembly) => assembly.validated === false).map(({ family }) => family))];
  const unchecked = roomsWith((room) => NOISES.some((noise) => room[noise].limitUnchecked));
  const guessed = roomsWith((room) => NOISES.some((noise) => room[noise].basis === "assumed" && room[noise].verdict !== "NOT_APPLICABLE"));
  const unknownUse = roomsWith((room) => room.useOrigin === "assumed" && room.verdict !== "NOT_APPLICABLE");
  const withoutData = results.sources.filter((source) => source.data == null).length;
  return [
    families.length > 0 && ["Unvalidated constructions", `Our calculation of these families has not been compared with a measured spectrum: ${
      families.join("; ")}. They bear on ${count(roomsWith((room) => isValidated(room.rain) === false), "room")}.`],
    unchecked > 0 && ["Unchecked limits", `The limit for ${count(unchecked, "room")} has not been compared with its published source.`],
    guessed > 0 && ["Guessed inputs", `The level in ${count(guessed, "room")} rests on a guess, such as layers that the model does not state.`],
    unknownUse > 0 && ["Unknown uses", `The use of ${count(unknownUse, "room")} is not known, so the ${spaced(page.defaultUse)} limit was taken.`],
    ...results.assumptions.filter(({ caveat }) => caveat).map(({ topic, statement }) => [topic, statement]),
    withoutData > 0 && ["Sources without data", `No noise data was given for ${count(withoutData, "source")}.`],
  ].filter(Boolean);
}

function caveats() {
  const items = [
    ...reservations(),
    results.diagnostics.some(({ severity }) => severity === "gap") && ["Missing information", [html("a", { href: "#findings" }, "Findings"), " says what is missing and how to supply it."]],
    ["A prediction", ["Levels are calculated, and are no substitute for a test. ", html("a", { href: "#basis" }, "Basis"), " lists the assumptions."]],
  ].filter(Boolean);
  return html("div.caveats", html("h3", "How far to rely on this"), termList(items));
}

function summarySection() {
  const without = results.summary.countsWithoutProposals;
  const verdict = VERDICTS.find((one) => without[one] || one === results.summary.verdict);
  return html("section", { id: "summary", "data-title": "Summary" },
    html("h2.headline", symbol(verdict), html("span", headline())),
    rooms.length > 0 && [tally(), sceneFigure(), changesBlock(), questionsBlock(), attentionTable(), caveats()]);
}
