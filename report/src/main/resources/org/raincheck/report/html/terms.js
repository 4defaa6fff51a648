// The words of acoustics and of the settings file, for a reader who knows neither.

const LIA_MEANING = "The sound that one square metre of roof radiates into the room, as a maker's rain noise test states it.";

const TERMS = [
  ["dB(A)", "A level weighted as the ear hears. A step of 3 is noticed, and one of 10 sounds about twice as loud."],
  ["LIA", `${LIA_MEANING} It is the A-weighted sound intensity level of ISO 10140-1, in dB(A) re 1 pW/m².`],
  ["Margin", "The limit less the level. The uncertainty says how much higher the true level may be."],
  ["Reading", "One way to read what the model leaves open, such as a roof without layers. The quietest and the loudest give the range."],
  ["Measured, modelled, assumed", "The level rests on a laboratory test, on known layers, or on guessed ones. Partly measured is a test with a calculated addition, such as a ceiling."],
  ["Unvalidated", "Our calculation of that kind of construction has not been compared with a measured spectrum."],
  ["STI", page.hearing.speechMethod],
  ["The settings", ["A text file beside the model that holds what the model lacks. The workbench edits it for you, and ",
    html("code", "raincheck init"), " writes one to fill in. Words in ", html("code", "this type"), " are typed as they stand."]],
];

const KEY_MEANINGS = {
  assemblies: "the list of what roofs, rooflights and ceilings are made of",
  materials: "the list of what the model's material names mean",
  rooms: "the list of the rooms' uses and reverberation times",
  "equipment rule": "an entry in the list of machines and pipes, which picks them by name",
  receptionPlatePowerDbA: "the structure-borne power in the maker's test to EN 15657",
  airbornePowerDb: "the sound power into the air, for each band",
  airbornePowerDbA: "the sound power into the air, as one figure",
  "airborne: false": "leaves out what it radiates into the air",
  ventilation: "the list of data for ducts, silencers and air terminals",
  "ventilation rule": "an entry in the list of ducts, silencers and air terminals, which picks them by name",
  ductPowerDb: "the fan's sound power in the duct, for each octave",
  noFan: "says that no fan feeds a terminal",
  airFlowLPerS: "the air flow in litres a second",
  Raincheck_Input: "a property set that you add in your authoring tool",
};

const TYPED_WORDS = /(\b[a-z]+[A-Z]\w*|(?<=under )(?:assemblies|materials|rooms|equipment|ventilation)(?= in the settings)|(?:equipment|ventilation) rule|airborne: false|raincheck [a-z]+|Raincheck_Input)/;

/** Advice that names keys of the settings: they are marked as such, and explained beneath. */
function withKeysExplained(text) {
  const parts = text.split(TYPED_WORDS);
  const typed = (word) => (word.endsWith(" rule") ? word : html("code", word));
  const explained = [...new Set(parts)].filter((part) => Object.hasOwn(KEY_MEANINGS, part));
  return [
    parts.map((part, position) => (position % 2 ? typed(part) : part)),
    explained.length > 0 && html("small", explained.map((key) => [typed(key), `: ${KEY_MEANINGS[key]}. `])),
  ];
}

function termsSection() {
  return section("terms", "Terms", termList(TERMS));
}
