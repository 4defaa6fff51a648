package org.raincheck.assessment;

import java.util.List;
import org.raincheck.settings.SettingsEdit;

/**
 * A change that was recomputed for a room.
 *
 * @param noise {@code rain} or {@code equipment}
 * @param levelDbA the room's level with it
 * @param edits what puts it into the settings; empty where only the model can express it
 */
public record Remedy(String noise, String description, double levelDbA, Verdict verdict, List<SettingsEdit> edits) {}
