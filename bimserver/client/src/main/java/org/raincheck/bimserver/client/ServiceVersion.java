package org.raincheck.bimserver.client;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.raincheck.base.InputException;
import org.raincheck.base.SafeFiles;

/** The plug-in's version, such as {@code 0.1.0-SNAPSHOT+20260131120000}: a release, and the time of its build. */
public record ServiceVersion(String text) {
    private static final String POM = "META-INF/maven/org.raincheck/raincheck-service/pom.xml";
    private static final Pattern VERSION = Pattern.compile("<version>(.+?)</version>");

    /** From where the server reads it. */
    public static ServiceVersion of(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry pom = zip.getEntry(POM);
            Matcher version = VERSION.matcher(
                    pom == null ? "" : new String(zip.getInputStream(pom).readAllBytes(), StandardCharsets.UTF_8));
            if (!version.find()) {
                throw new InputException(jar + " is not Raincheck's service plug-in.");
            }
            return new ServiceVersion(version.group(1));
        } catch (IOException e) {
            throw new InputException("Cannot read " + jar + ": " + SafeFiles.reason(e) + ".", e);
        }
    }

    /** By their numbers from left to right. A version without a time comes before those with one. */
    public boolean isOlderThan(ServiceVersion other) {
        return Arrays.compare(numbers(), other.numbers()) < 0;
    }

    private long[] numbers() {
        return Pattern.compile("\\d{1,18}")
                .matcher(text)
                .results()
                .mapToLong(number -> Long.parseLong(number.group()))
                .toArray();
    }
}
