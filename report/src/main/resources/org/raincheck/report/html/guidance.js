// What the reader can do about the verdicts: the questions, the specification, and what is only proposed.

const QUESTIONS_AT_FIRST = 5;

const roomsOf = ({ roomIndexes }) => roomIndexes.map((index) => rooms[index]);
const questionsOf = (room) => results.questions.filter(({ roomIndexes }) => roomIndexes.includes(room.index));
const questionNumber = (question) => results.questions.indexOf(question) + 1;

function roomList(some, after = () => null) {
  return firstOf(some, 6, (shown) => html("p.facts.room-list", shown.map((room) => html("span.whole", roomLink(room), after(room)))), Infinity);
}

function outcomeBadges(option) {
  return [...VERDICTS].reverse().filter((verdict) => option.counts[verdict]).map((verdict) =>
    html(`span.badge.${verdict}`, symbol(verdict), `${integer(option.counts[verdict])} ${page.verdicts[verdict].label.toLowerCase()}`));
}

function questionCard(question) {
  const row = (option) => [
    [html("span.name", { title: option.detail }, option.text), option.likeliest && html("span.tag", "likeliest")],
    html("span.outcomes", outcomeBadges(option)),
  ];
  return html("div.question", { id: `question-${questionNumber(question)}` },
    html("h4.name", `${questionNumber(question)}. ${question.text}`),
    html("p.name", `${capitalised(question.extent)}. ${question.evidence}`, question.requirement && [" ", html("strong", question.requirement.text)]),
    table(["If it is", "Then"], question.options.map(row)),
    roomList(roomsOf(question)));
}

function questionsBlock() {
  return results.questions.length > 0 && html("div.questions", html("h3", page.questionsLead),
    firstOf(results.questions, QUESTIONS_AT_FIRST, (some) => some.map(questionCard), PRINTED_ITEMS));
}

function changesBlock() {
  const asDrawn = (room) => [" ", badge(room.verdictWithoutProposals)];
  const proposal = (change) => html("li", html("span.name", change.text), change.roomIndexes.length
    ? [" Without proposals:", roomList(roomsOf(change).sort((a, b) => rank(a.verdictWithoutProposals) - rank(b.verdictWithoutProposals)), asDrawn)]
    : " It changes no room.");
  const fact = (change) => html("li", html("span.name", change.text), roomList(roomsOf(change)));
  return [
    results.proposals.length > 0 && html("div.changes.proposals", html("h3", "Proposed, and not in the model"), html("ul", results.proposals.map(proposal))),
    results.contradictions.length > 0 && html("div.changes", html("h3", "Stated against the model"),
      firstOf(results.contradictions, 5, (some) => html("ul", some.map(fact)), Infinity)),
  ];
}

const specifiedOutcome = () => (results.proposals.length ? "The proposals are taken as built. " : "") + results.specification.outcome;

function specificationTable(types) {
  const row = (type) => [
    html("span.name", type.name), type.kind, type.areaM2 ? decimal(type.areaM2) : "", decimal(type.requirement?.allowedDbA), html("span.name", type.requirement?.room ?? NONE),
    type.change ? [html("span.name", type.change), !type.supported && html("span.tag.guess", "unvalidated")] : html("span.facts", results.proposals.length ? "No further change" : "No change"),
  ];
  return table(["Type", "Kind", ">m²", ">Highest dB(A)", "Governing room", "Change"], types.map(row));
}

function specificationSection() {
  const { meanings, types, shortfalls } = results.specification;
  const shortfall = ([reason, group]) => html("li", html("span.name", reason), roomList(group.map(({ roomIndex }) => rooms[roomIndex])));
  return types.length > 0 && section("specification", "Specification",
    html("p.lead", `${specifiedOutcome()} The verdicts in this report do not include such changes. ${meanings.join(" ")}`),
    firstOf(types, 20, specificationTable, PRINTED_ITEMS),
    shortfalls.length > 0 && html("div.changes", html("h3", "What no change mends"),
      html("ul", [...groupBy(shortfalls, ({ reason }) => reason)].map(shortfall))));
}
