package org.raincheck.report.bcf;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.raincheck.base.Numbers;

/** A topic's selection and camera. */
final class Viewpoint {
    private static final Pattern IFC_GUID = Pattern.compile("[0-9A-Za-z_$]{22}");
    private static final double CUT_BELOW_CEILING_M = 0.1;

    private final Consumer<Xml> components;
    private final boolean fromOutside;
    private final Optional<Camera> camera;
    private final Optional<byte[]> png;
    private final String guid;

    Viewpoint(String topicGuid, Topic.View shows, Optional<Camera> camera, Optional<byte[]> png) {
        this(topicGuid, xml -> selection(xml, shows), shows.fromOutside(), camera, png);
    }

    /** In BCF a viewpoint never changes, so its id rests on all that it shows: another view is another viewpoint. */
    Viewpoint(
            String topicGuid,
            Consumer<Xml> components,
            boolean fromOutside,
            Optional<Camera> camera,
            Optional<byte[]> png) {
        this.components = components;
        this.fromOutside = fromOutside;
        this.camera = camera;
        this.png = png;
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        shown.writeBytes(xml(topicGuid));
        png.ifPresent(shown::writeBytes);
        guid = UUID.nameUUIDFromBytes(shown.toByteArray()).toString();
    }

    String guid() {
        return guid;
    }

    Optional<byte[]> png() {
        return png;
    }

    byte[] xml() {
        return xml(guid);
    }

    private byte[] xml(String id) {
        Xml xml = new Xml("VisualizationInfo").attribute("Guid", id);
        xml.open("Components")
                .open("ViewSetupHints")
                .attribute("SpacesVisible", "true")
                .close();
        components.accept(xml);
        xml.close();
        camera.ifPresent(view -> {
            xml.open("PerspectiveCamera");
            vector(xml, "CameraViewPoint", view.position());
            vector(xml, "CameraDirection", Camera.DIRECTION);
            vector(xml, "CameraUpVector", Camera.UP);
            xml.text("FieldOfView", Numbers.brief(Camera.FIELD_OF_VIEW_DEG, 1)).close();

            if (!fromOutside) {
                cutAbove(xml, view);
            }
        });
        return xml.bytes();
    }

    private static void selection(Xml xml, Topic.View shows) {
        Set<String> globalIds = new LinkedHashSet<>();
        shows.selected().forEach(element -> globalIds.add(element.globalId()));
        globalIds.remove("");
        if (!globalIds.isEmpty()) {
            list(xml.open("Selection"), globalIds);
        }
        xml.open("Visibility").attribute("DefaultVisibility", "true").close();
    }

    /** Fills the element that is open with components, and closes it. */
    static void list(Xml xml, Collection<String> globalIds) {
        for (String globalId : globalIds) {
            xml.open("Component");
            if (IFC_GUID.matcher(globalId).matches()) {
                xml.attribute("IfcGuid", globalId);
            } else {
                // Some exporters write ids of another form, which the schema refuses as an IfcGuid.
                xml.text("AuthoringToolId", globalId);
            }
            xml.close();
        }
        xml.close();
    }

    private static void cutAbove(Xml xml, Camera camera) {
        double heightM = camera.room().max().zM() - CUT_BELOW_CEILING_M;
        xml.open("ClippingPlanes").open("ClippingPlane");
        vector(
                xml,
                "Location",
                new Vector3D(camera.target().getX(), camera.target().getY(), heightM));
        vector(xml, "Direction", Vector3D.PLUS_K);
        xml.close().close();
    }

    private static void vector(Xml xml, String element, Vector3D vector) {
        xml.open(element)
                .text("X", Numbers.brief(vector.getX(), 6))
                .text("Y", Numbers.brief(vector.getY(), 6))
                .text("Z", Numbers.brief(vector.getZ(), 6))
                .close();
    }
}
