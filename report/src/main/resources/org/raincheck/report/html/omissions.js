// What a check left out or doubts, in a line for each kind. All but the last line comes from the results.

/** Diagnostics of something that is in no level. Every gap is one too. */
const OMITTING_CODE = /silent|ignored|not-covered|not-assessed|left-out|unknown-class|unreadable|shapeless|partial-spaces|demolished|exempts|without-room|without-fan|no-ventilation/;
const OMITTING_SENTENCE = /not covered|left out|stay dry/;

/** Those that the reservations or the conclusion count already. */
const COUNTED_CODES = ["limit-unchecked", "family-unvalidated", "use-assumed", ...VOIDING_CODES];

const ELEMENT_ID = / \(Ifc\w+ [\w$]{22}\)/g;

const isOmission = ({ severity, code }) => severity === "gap" || OMITTING_CODE.test(code);

/** For each code, its most serious findings in full, and how many more there are. */
function findingLines(diagnostics, inFull) {
  const order = Object.keys(SEVERITIES);
  const sorted = [...diagnostics].sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  return [...groupBy(sorted, ({ code }) => code)].map(([code, group]) => {
    const findings = [...new Set(group.map(({ finding }) => finding.replace(ELEMENT_ID, "")))];
    return [findingTitle(code), [findings.slice(0, inFull).join(" "), findings.length > inFull && ` The report has ${integer(findings.length - inFull)} more of this kind.`]];
  });
}

const otherFindings = () => findingLines(results.diagnostics.filter((found) => !isOmission(found) && !COUNTED_CODES.includes(found.code)), 1);

function omissions() {
  const unjudged = rooms.filter((room) => room.verdict === "NOT_APPLICABLE");
  const reasonOf = (room) => [...new Set(NOISES.map((noise) => room[noise].reason).filter(Boolean))].join(", and ") || "no limit applies";
  const sentences = results.assumptions.flatMap(({ topic, statement }) =>
    statement.split(/(?<=\.) /).filter((text) => OMITTING_SENTENCE.test(text)).map((text) => [topic, text]));
  return [
    ...findingLines(results.diagnostics.filter(isOmission), 2),
    unjudged.length > 0 && [`${count(unjudged.length, "room")} not judged`,
      [...groupBy(unjudged, reasonOf)].map(([reason, group]) => html("p", `${capitalised(reason)}: ${namesOf(group)}.`))],
    !hasEquipment && ["Service equipment", "No source was found in the models or named in the settings, so its noise is not assessed."],
    ...sentences,
    ["Other requirements", "Noise from outdoors, sound insulation between rooms and reverberation are not checked, though the criteria may set limits for them."],
  ].filter(Boolean);
}
