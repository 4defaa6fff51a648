// Synthesises the rain on a room's roof, as core's Patter does.

const SOUND = page.hearing;

const silentSignal = () => ({ re: new Float64Array(SOUND.samples), im: new Float64Array(SOUND.samples) });
const eitherSign = (value) => (Math.random() < 0.5 ? value : -value);
const randomWait = () => -Math.log(1 - Math.random());

/** In place and unscaled: forward for a direction of -1, inverse for 1. */
function fourier({ re, im }, direction) {
  const length = re.length;
  for (let one = 1, other = 0; one < length; one++) {
    let bit = length >> 1;
    for (; other & bit; bit >>= 1) other ^= bit;
    other ^= bit;
    if (one < other) [re[one], re[other], im[one], im[other]] = [re[other], re[one], im[other], im[one]];
  }
  for (let half = 1; half < length; half *= 2) {
    const [stepRe, stepIm] = [Math.cos(Math.PI / half), direction * Math.sin(Math.PI / half)];
    for (let start = 0; start < length; start += 2 * half) {
      for (let low = start, turnRe = 1, turnIm = 0; low < start + half; low++) {
        const high = low + half;
        const partRe = re[high] * turnRe - im[high] * turnIm;
        const partIm = re[high] * turnIm + im[high] * turnRe;
        re[high] = re[low] - partRe;
        im[high] = im[low] - partIm;
        re[low] += partRe;
        im[low] += partIm;
        const nextRe = turnRe * stepRe - turnIm * stepIm;
        turnIm = turnRe * stepIm + turnIm * stepRe;
        turnRe = nextRe;
      }
    }
  }
}

/** Noise that falls by 60 dB in the reverberation time, with the energy 4/A of a diffuse field. */
function roomDecay({ reverberationTimeS, airM3 }) {
  const perSample = Math.log(1e6) / (reverberationTimeS * SOUND.samplesPerS);
  const start = Math.sqrt((4 * reverberationTimeS / (0.161 * airM3)) * perSample);
  const decay = silentSignal();
  decay.re = decay.re.map((_, sample) => eitherSign(start) * Math.exp(-perSample * sample / 2));
  return decay;
}

/** Each drop falls at a random time and place, and is heard directly and through the room's decay. */
function patterBins(room) {
  const areaM2 = room.rain.surfaces.reduce((sum, surface) => sum + surface.areaM2, 0);
  const [direct, struck, decay] = [silentSignal(), silentSignal(), roomDecay(room)];
  for (const { diameterMm, speedMS, perM2S } of SOUND.drops) {
    const expected = perM2S * areaM2 * SOUND.samples / SOUND.samplesPerS;
    const drawn = Math.min(expected, SOUND.mostDrops / SOUND.drops.length);
    const momentum = diameterMm ** 3 * speedMS * Math.sqrt(expected / drawn);
    for (let at = randomWait(); at < drawn; at += randomWait()) {
      const [sample, strike] = [Math.floor((at / drawn) * SOUND.samples), eitherSign(momentum)];
      struck.re[sample] += strike;
      direct.re[sample] += strike / Math.sqrt(2 * (Math.PI * SOUND.heightM ** 2 + Math.random() * areaM2));
    }
  }
  // So that even a rain without a drop in these seconds has energy in every band.
  struck.re[0] += 1e-6;
  [direct, struck, decay].forEach((signal) => fourier(signal, -1));
  for (let bin = 0; bin < SOUND.samples; bin++) {
    direct.re[bin] += struck.re[bin] * decay.re[bin] - struck.im[bin] * decay.im[bin];
    direct.im[bin] += struck.re[bin] * decay.im[bin] + struck.im[bin] * decay.re[bin];
  }
  return direct;
}

/** Scales each third octave to its level, and leaves nothing outside them. */
function shapedPatter(bins, spectrumDb) {
  const last = spectrumDb.length - 1;
  const lowestBin = (band) => Math.ceil(1000 * 10 ** ((band - results.bandsHz.indexOf(1000) - 0.5) / 10) * SOUND.samples / SOUND.samplesPerS);
  const signal = silentSignal();
  for (let band = 0; band < SOUND.bands; band++) {
    const db = (spectrumDb[Math.min(band, last)] ?? -Infinity) - SOUND.trebleFallDb * Math.max(0, band - last);
    const [from, to] = [lowestBin(band), lowestBin(band + 1)];
    let energy = 0;
    for (let bin = from; bin < to; bin++) energy += bins.re[bin] ** 2 + bins.im[bin] ** 2;
    const gain = Math.sqrt(10 ** (db / 10) / energy);
    for (let bin = from; bin < to; bin++) {
      signal.re[bin] = gain * bins.re[bin];
      signal.im[bin] = gain * bins.im[bin];
    }
  }
  fourier(signal, 1);
  return signal.re;
}

/** The samples of each of a room's clips, all on one scale. */
function clipSamples(room) {
  const bins = patterBins(room);
  const shifted = (clip) => room.rain.spectrumDb.map((db) => (db ?? -Infinity) + clip.levelDbA - room.rain.levelDbA);
  const pressures = room.clips.map((clip) => shapedPatter(bins, clip.spectrumDb ?? shifted(clip)));
  const peak = Math.max(...pressures.map((samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0)));
  return pressures.map((samples) => Float32Array.from(samples, (sample) => (sample / peak) * SOUND.peak));
}
