// What a room's rain means for a lesson, and the buttons that play it.

const VOLUME_DB = { lowest: -30, atFirst: -12, highest: 9 };
const FADE = { fromSilenceS: 1.5, betweenClipsS: 0.3, outS: 0.1 };

/** One for the whole page, so that only one clip ever plays. */
const player = { volumeDb: VOLUME_DB.atFirst, audio: null, volume: null, room: null, samples: [], playing: null };

function setVolume(db) {
  player.volumeDb = db;
  document.querySelectorAll(".listen input").forEach((slider) => (slider.value = db));
  player.volume?.gain.setTargetAtTime(10 ** (db / 20), player.audio.currentTime, 0.03);
}

function stopPlaying() {
  if (!player.playing) return;
  const { button, source, fade } = player.playing;
  const now = player.audio.currentTime;
  fade.gain.cancelScheduledValues(now).setValueAtTime(fade.gain.value, now).linearRampToValueAtTime(0, now + FADE.outS);
  source.stop(now + FADE.outS);
  button.setAttribute("aria-pressed", false);
  player.playing = null;
}

function playClip(room, position, button) {
  const fadeS = player.playing && player.room === room ? FADE.betweenClipsS : FADE.fromSilenceS;
  stopPlaying();
  if (!player.audio) {
    player.audio = new AudioContext();
    player.volume = new GainNode(player.audio, { gain: 10 ** (player.volumeDb / 20) });
    player.volume.connect(player.audio.destination);
  }
  if (player.room !== room) Object.assign(player, { room, samples: clipSamples(room) });
  const buffer = new AudioBuffer({ length: SOUND.samples, sampleRate: SOUND.samplesPerS });
  buffer.copyToChannel(player.samples[position], 0);
  const source = new AudioBufferSourceNode(player.audio, { buffer, loop: true });
  const fade = new GainNode(player.audio, { gain: 0 });
  const now = player.audio.currentTime;
  fade.gain.setValueAtTime(0, now).linearRampToValueAtTime(1, now + fadeS);
  source.connect(fade).connect(player.volume);
  source.start();
  player.audio.resume();
  button.setAttribute("aria-pressed", true);
  player.playing = { button, source, fade };
}

function listenBlock(room) {
  const clipButton = (clip, position) => {
    const button = html("button", {
      type: "button", "aria-pressed": false,
      onclick: () => (player.playing?.button === button ? stopPlaying() : playClip(room, position, button)),
    }, clip.label, " ", html("span.whole", withUnit(clip.levelDbA, "dB(A)")));
    return button;
  };
  const slider = html("input", {
    type: "range", min: VOLUME_DB.lowest, max: VOLUME_DB.highest, value: player.volumeDb, oninput: () => setVolume(slider.valueAsNumber),
  });
  return html("div.listen.screen", html("h5", "Hear it"),
    html("div.clips", html("div.choice", { role: "group", "aria-label": "Play the rain" }, room.clips.map(clipButton)), html("label", "Volume", slider)),
    room.clips.map(({ detail }) => detail && html("p.facts.name", `The remedy: ${sentence(lowered(detail))}`)),
    html("p.facts", SOUND.caution, isPartial(room.rain) && " The level leaves something out, so the room may be louder."));
}

function lessonBlock(room) {
  return room.clips && [
    html("div.lesson", html("h5", "What it means for a lesson or a talk"),
      html("p", room.speech, room.hours && ` ${room.hours}`), html("p.facts", SOUND.speechMethod,
        !room.hours && room.rain.limitDbA != null && html("span.screen", " Give the site's ", html("code", "climate"), " in the settings to see for how many hours a year the limit is exceeded."))),
    listenBlock(room),
  ];
}
