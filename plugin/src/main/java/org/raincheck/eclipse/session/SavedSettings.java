package org.raincheck.eclipse.session;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.raincheck.base.SafeFiles;
import org.raincheck.text.TextFiles;
import org.raincheck.workflow.Outputs;
import org.raincheck.yaml.SettingsFile;
import org.raincheck.yaml.SettingsText;

/** A settings file as it was last read or written. */
record SavedSettings(SettingsText settings, Stamp stamp, boolean windowsLineEnds) {
    static SavedSettings read(Path file) {
        Stamp stamp = Stamp.of(file);
        if (!stamp.exists()) {
            return new SavedSettings(new SettingsText("", file), stamp, false);
        }
        boolean windows = TextFiles.decode(TextFiles.bytesOf(file)).contains("\r\n");
        return new SavedSettings(new SettingsText(TextFiles.read(file), file), stamp, windows);
    }

    SavedSettings write(SettingsText edited) {
        String text = edited.text().isBlank() ? "version: " + SettingsFile.VERSION + "\n" : edited.text();
        byte[] bytes = (windowsLineEnds ? text.replace("\n", "\r\n") : text).getBytes(StandardCharsets.UTF_8);
        Outputs.requireWritable(edited.file());
        SafeFiles.write(edited.file(), out -> out.write(bytes));
        return new SavedSettings(edited, Stamp.of(edited.file()), windowsLineEnds);
    }

    boolean isChangedOnDisk() {
        return !Stamp.of(settings.file()).equals(stamp);
    }
}
