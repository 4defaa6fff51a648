package org.raincheck.assessment;

import org.raincheck.construction.Basis;
import org.raincheck.noise.SoundLevel;

/**
 * A room's noise of one kind, before it is held against a limit.
 *
 * @param highest the most that it may really be, for whatever reason
 */
public record Prediction(SoundLevel likeliest, SoundLevel highest, Basis basis) {}
