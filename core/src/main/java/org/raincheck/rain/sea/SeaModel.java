package org.raincheck.rain.sea;

import java.util.List;
import org.raincheck.base.Memo;
import org.raincheck.construction.Construction;
import org.raincheck.rain.response.ModelLimits;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;

/** Statistical energy analysis of each leaf, with the cavities, cores and bridges between them. */
public record SeaModel() implements ResponseModel {
    /** The readings of a range, and the trials of a test result, keep coming back to the same layers. */
    private static final Memo<Construction, PointResponse> RESPONSES = new Memo<>(4096);

    @Override
    public String id() {
        return "sea";
    }

    @Override
    public PointResponse response(Construction construction) {
        return RESPONSES.get(construction, key -> SeaPaths.of(key).response());
    }

    @Override
    public boolean includesBridges() {
        return true;
    }

    @Override
    public List<String> warnings(Construction construction) {
        return ModelLimits.tooFewModes(construction);
    }
}
