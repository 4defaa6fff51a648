package org.raincheck.rain;

import java.util.List;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;

/**
 * A construction's response, which holds for every rain and slope.
 *
 * @param rivals what other models give; how far the loudest lies above is one part of the uncertainty
 * @param unproven louder readings that nothing rules out; the whole uncertainty comes on top of the loudest
 */
record SelectedResponse(
        PointResponse response,
        ResponseModel model,
        List<PointResponse> rivals,
        List<PointResponse> unproven,
        Family family,
        boolean hasCeiling,
        List<String> warnings) {}
