package org.raincheck.settings;

import java.util.Map;

/**
 * A change to the settings file, as advice proposes it or the workbench makes it.
 *
 * @param section a list of rules such as {@code rooms}; empty for keys at the top level
 * @param match the rule to change or add; empty at the top level
 * @param values each key's new value: a text, a number, or a list or map of them; an empty text removes the key
 */
public record SettingsEdit(String section, String match, Map<String, Object> values) {}
