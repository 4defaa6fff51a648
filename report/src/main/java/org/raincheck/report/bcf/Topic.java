package org.raincheck.report.bcf;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.raincheck.assessment.RoomResult;
import org.raincheck.assessment.SourceSummary;
import org.raincheck.building.Identity;

/**
 * One BCF topic.
 *
 * @param key what its id rests on
 * @param type such as {@code Issue}
 * @param view null for a topic that concerns no single room
 */
record Topic(
        String key,
        String type,
        String title,
        List<String> labels,
        List<String> description,
        @Nullable View view) {
    /**
     * What the topic shows.
     *
     * @param room the one that the camera looks at
     * @param selected the rooms and elements that a viewer selects
     * @param fromOutside whether they are in plain sight, as a roof is; otherwise the floors above are cut away
     */
    record View(RoomResult room, Set<Identity> selected, List<SourceSummary> sources, boolean fromOutside) {}

    String guid() {
        return UUID.nameUUIDFromBytes(("raincheck/" + key).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
