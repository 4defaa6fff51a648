package org.raincheck.assembly;

import java.util.List;

/** What the model says that one element is made of, outside first, and what had to be guessed. */
record ElementReading(List<ReadLayer> layers, List<GuessNote> doubts) {}
