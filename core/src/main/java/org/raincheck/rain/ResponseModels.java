package org.raincheck.rain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.raincheck.rain.layered.LayeredModel;
import org.raincheck.rain.modal.ModalModel;
import org.raincheck.rain.response.ResponseModel;
import org.raincheck.rain.sea.SeaModel;

/** Every response model. Settings, help and the choice by {@code auto} all read this list. */
public final class ResponseModels {
    /** The name that leaves the choice to each construction. */
    public static final String AUTO = "auto";

    /** It takes any construction, so it stands in wherever no other model suits. */
    static final ResponseModel SEA = new SeaModel();

    static final List<ResponseModel> ALL = List.of(SEA, new ModalModel(), new LayeredModel());

    private ResponseModels() {}

    /** What the {@code model} setting takes. */
    public static List<String> names() {
        return Stream.concat(Stream.of(AUTO), ALL.stream().map(ResponseModel::id))
                .toList();
    }

    /** Empty for {@link #AUTO}. */
    public static Optional<ResponseModel> named(String name) {
        return ALL.stream().filter(model -> model.id().equals(name)).findFirst();
    }
}
