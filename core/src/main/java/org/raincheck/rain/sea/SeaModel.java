package org.raincheck.rain.sea;

import java.util.List;
import org.raincheck.construction.Construction;
import org.raincheck.rain.response.ModelLimits;
import org.raincheck.rain.response.PointResponse;
import org.raincheck.rain.response.ResponseModel;

/** Statistical energy analysis of each leaf, with the cavities, cores and bridges between them. */
public record SeaModel() implements ResponseModel {
    @Override
    public String id() {
        return "sea";
    }

    @Override
    public PointResponse response(Construction construction) {
        return SeaPaths.of(construction).response();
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
