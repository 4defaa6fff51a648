package org.raincheck.bimserver.server;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import javax.activation.DataHandler;
import javax.activation.FileDataSource;
import javax.net.ssl.SSLContext;
import org.bimserver.BimServer;
import org.bimserver.BimServerConfig;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.models.store.ServerState;
import org.bimserver.plugins.MavenPluginRepository;
import org.bimserver.plugins.ResourceFetcher;
import org.bimserver.servlets.RootServlet;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.interfaces.AdminInterface;
import org.bimserver.shared.interfaces.AuthInterface;
import org.bimserver.shared.interfaces.PluginInterface;
import org.bimserver.shared.interfaces.SettingsInterface;
import org.bimserver.webservices.ServiceMap;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.repository.LocalRepository;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/**
 * Runs BIMserver with IfcPlugins in a process of its own. The arguments are the folder of its libraries, its home folder
 * and a port, or 0 for any. It reads the administrator's name and password from standard input, prints its address when
 * it is ready, and stops when that input ends, so that it never outlives its parent.
 *
 * <p>With the property {@code javax.net.ssl.keyStore} it speaks HTTPS, and {@code raincheck.contextPath} moves it to a path.
 */
public final class LoopbackServer {
    private static final String HOST = "127.0.0.1";
    private static final String VERSION = "1.5.186";

    private LoopbackServer() {}

    public static void main(String[] arguments) {
        PrintStream parent = System.out;
        System.setOut(System.err);
        try {
            run(Path.of(arguments[0]), Path.of(arguments[1]), Integer.parseInt(arguments[2]), parent);
            System.exit(0);
        } catch (Exception | LinkageError e) {
            e.printStackTrace(System.err);
            parent.println(e.getMessage());
            System.exit(1);
        }
    }

    private static void run(Path libraries, Path home, int port, PrintStream parent) throws Exception {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        String administrator = input.readLine();
        String password = input.readLine();

        // With an empty hosts file in place of DNS, no other host can be found by name.
        Path hosts = Files.writeString(Files.createDirectories(home).resolve("hosts"), "");
        System.setProperty("jdk.net.hosts.file", hosts.toString());

        // Our own Jetty, as BIMserver's listens on every interface. Opened first, so that a taken port fails at once.
        Server web = new Server();
        boolean secure = System.getProperty("javax.net.ssl.keyStore") != null;
        ServerConnector connector = secure ? new ServerConnector(web, tls()) : new ServerConnector(web);
        connector.setHost(HOST);
        connector.setPort(port);
        connector.open();
        web.addConnector(connector);
        String path = System.getProperty("raincheck.contextPath", "");
        String address = (secure ? "https://" : "http://") + HOST + ":" + connector.getLocalPort() + path;

        BimServer server = start(libraries, home);
        configure(server, libraries, address, administrator, password);
        ServletContextHandler context = new ServletContextHandler(ServletContextHandler.SESSIONS);
        context.setContextPath(path.isEmpty() ? "/" : path);
        context.setAttribute("bimserver", server);
        context.addServlet(RootServlet.class, "/*");
        web.setHandler(context);
        web.start();
        parent.println(address);

        input.transferTo(Writer.nullWriter());
        web.stop();
        server.stop();
    }

    private static SslContextFactory tls() throws NoSuchAlgorithmException {
        SslContextFactory tls = new SslContextFactory.Server();
        tls.setSslContext(SSLContext.getDefault());
        return tls;
    }

    private static BimServer start(Path libraries, Path home) throws Exception {
        Path resources = Files.createDirectories(home.resolve("resources"));
        // The server learns its own version from this file.
        Files.writeString(resources.resolve("pom.xml"), "<project><version>" + VERSION + "</version></project>");
        ResourceFetcher fetcher = new ResourceFetcher() {};
        fetcher.addPath(resources);

        BimServerConfig config = new BimServerConfig();
        config.setHomeDir(home);
        config.setResourceFetcher(fetcher);
        config.setClassPath(System.getProperty("java.class.path"));
        config.setStartEmbeddedWebServer(false);
        config.setStartCommandLine(false);
        BimServer server = new BimServer(config);

        MavenPluginRepository maven = server.getMavenPluginRepository();
        DefaultRepositorySystemSession session = (DefaultRepositorySystemSession) maven.getSession();
        LocalRepository shipped =
                new LocalRepository(libraries.resolve("repository").toFile(), "simple");
        session.setOffline(true);
        session.setLocalRepositoryManager(maven.getSystem().newLocalRepositoryManager(session, shipped));
        server.start();
        return server;
    }

    private static void configure(BimServer server, Path libraries, String address, String user, String password)
            throws ServiceException {
        ServerState state = server.getServerInfo().getServerState();
        if (state != ServerState.NOT_SETUP && state != ServerState.RUNNING) {
            throw new IllegalStateException(
                    state + ": " + server.getServerInfo().getErrorMessage());
        }
        ServiceMap services = server.getServiceFactory().get(AccessMethod.INTERNAL);
        if (state == ServerState.NOT_SETUP) {
            services.get(AdminInterface.class)
                    .setup(address, "Raincheck demo", "", "", "Administrator", user, password);
        }
        services.get(AuthInterface.class).login(user, password);
        SettingsInterface settings = services.get(SettingsInterface.class);
        settings.setSiteAddress(address);
        settings.setServiceRepositoryUrl(address + "/no-repository");
        settings.setSendConfirmationEmailAfterRegistration(false);
        settings.setAllowSelfRegistration(false);
        // It would need a render engine, which is a download.
        settings.setGenerateGeometryOnCheckin(false);
        if (state == ServerState.NOT_SETUP) {
            FileDataSource jar = new FileDataSource(
                    libraries.resolve("plugins/ifcplugins.jar").toFile());
            services.get(PluginInterface.class).installPluginBundleFromFile(new DataHandler(jar), true, true);
        }
    }
}
