package org.raincheck.bimserver.service;

import java.util.concurrent.Semaphore;
import org.bimserver.interfaces.objects.SObjectType;
import org.bimserver.models.store.BooleanType;
import org.bimserver.models.store.ObjectDefinition;
import org.bimserver.models.store.ParameterDefinition;
import org.bimserver.models.store.PrimitiveDefinition;
import org.bimserver.models.store.PrimitiveEnum;
import org.bimserver.models.store.ServiceDescriptor;
import org.bimserver.models.store.StoreFactory;
import org.bimserver.models.store.StringType;
import org.bimserver.models.store.Type;
import org.bimserver.plugins.services.AbstractService;
import org.bimserver.plugins.services.BimServerClientInterface;
import org.raincheck.bimserver.client.Attachments;
import org.raincheck.bimserver.client.Revision;
import org.raincheck.bimserver.client.Server;
import org.raincheck.bimserver.client.ServiceOptions;
import org.raincheck.noise.NoiseKind;
import org.raincheck.settings.NamedFiles;
import org.raincheck.workflow.Choices;

/** What BIMserver calls for each new revision of a subscribed project. */
public final class RaincheckService extends AbstractService {
    private static final StoreFactory STORE = StoreFactory.eINSTANCE;

    /** The server starts a thread for every revision, and all of them share its memory. */
    private final Semaphore checks = new Semaphore(2, true);

    public RaincheckService() {
        NamedFiles.refuse();
    }

    @Override
    public void newRevision(
            RunningService running,
            BimServerClientInterface client,
            long projectId,
            long revisionId,
            String userToken,
            long serviceId,
            SObjectType settings)
            throws InterruptedException {
        Server server = Server.of(client);
        Revision revision = server.revisionById(revisionId);
        if (server.relay(serviceId, revision)) {
            return;
        }
        // The server itself skips only what this subscription checked in, not what the command line or Eclipse did.
        if (revision.holdsResults()) {
            return;
        }
        checks.acquire();
        try {
            new RevisionCheck(server, revision, ServiceOptions.of(settings)).run();
        } finally {
            checks.release();
        }
    }

    @Override
    public void addRequiredRights(ServiceDescriptor rights) {
        rights.setWriteExtendedData(Attachments.RESULTS_SCHEMA);
        rights.setWriteRevision(true);
    }

    @Override
    public ObjectDefinition getUserSettingsDefinition() {
        BooleanType off = STORE.createBooleanType();
        off.setValue(false);
        ObjectDefinition form = STORE.createObjectDefinition();
        addText(form, ServiceOptions.CRITERIA, "Criteria", Choices.schemeHint(NoiseKind.RAIN));
        addText(
                form,
                ServiceOptions.RAIN,
                "Rain",
                "That of the criteria if empty. Or artificial-heavy, artificial-intense, natural:MM_PER_H.");
        addText(
                form,
                ServiceOptions.SETTINGS,
                "Settings",
                "The YAML of a Raincheck settings file. It cannot name other files.");
        add(
                form,
                ServiceOptions.CHECK_IN,
                "Check in",
                "Also store the results as property sets, in a new revision.",
                PrimitiveEnum.BOOLEAN,
                off);
        return form;
    }

    private static void addText(ObjectDefinition form, String identifier, String name, String description) {
        StringType empty = STORE.createStringType();
        empty.setValue("");
        add(form, identifier, name, description, PrimitiveEnum.STRING, empty);
    }

    private static void add(
            ObjectDefinition form,
            String identifier,
            String name,
            String description,
            PrimitiveEnum kind,
            Type initial) {
        PrimitiveDefinition type = STORE.createPrimitiveDefinition();
        type.setType(kind);
        ParameterDefinition parameter = STORE.createParameterDefinition();
        parameter.setIdentifier(identifier);
        parameter.setName(name);
        parameter.setDescription(description);
        parameter.setType(type);
        parameter.setDefaultValue(initial);
        form.getParameters().add(parameter);
    }
}
