package org.raincheck.rain;

import java.util.List;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;

/**
 * A construction's response, which holds for every rain and slope.
 *
 * @param rivals what other models or readings give; the uncertainty reaches past the loudest
 */
record SelectedResponse(
        PointResponse response,
        ResponseModel model,
        List<PointResponse> rivals,
        Family family,
        boolean hasCeiling,
        List<String> warnings) {}
