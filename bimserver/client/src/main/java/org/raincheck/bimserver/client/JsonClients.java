package org.raincheck.bimserver.client;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.http.HttpStatus;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.entity.UrlEncodedFormEntity;
import org.apache.http.client.methods.CloseableHttpResponse;
import org.apache.http.client.methods.HttpPost;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.message.BasicNameValuePair;
import org.bimserver.client.BimServerClient;
import org.bimserver.client.json.JsonChannel;
import org.bimserver.client.json.JsonSocketReflectorFactory;
import org.bimserver.interfaces.SServiceInterfaceService;
import org.bimserver.shared.ChannelConnectionException;
import org.bimserver.shared.InterfaceList;
import org.bimserver.shared.interfaces.PublicInterface;
import org.bimserver.shared.interfaces.ServiceInterface;
import org.bimserver.shared.meta.SService;
import org.bimserver.shared.meta.SServicesMap;
import org.bimserver.shared.reflector.KeyValuePair;
import org.bimserver.shared.reflector.Reflector;
import org.bimserver.shared.reflector.ReflectorFactory;

/**
 * Assembles the library's client. Its own factory would wait for ever on a silent server, and takes seconds to load
 * both IFC schemas and compile its proxies, neither of which we need.
 */
final class JsonClients {
    private static final Duration LONGEST_CONNECT = Duration.ofSeconds(15);
    private static final SServicesMap SERVICES = services();

    private JsonClients() {}

    /** It never repeats a request, as that could store a revision twice. */
    static CloseableHttpClient http(Duration patience) {
        RequestConfig timeouts = RequestConfig.custom()
                .setConnectTimeout((int) Math.min(patience.toMillis(), LONGEST_CONNECT.toMillis()))
                .setConnectionRequestTimeout((int) patience.toMillis())
                .setSocketTimeout((int) patience.toMillis())
                .build();
        return HttpClients.custom()
                .useSystemProperties()
                .setDefaultRequestConfig(timeouts)
                .disableAutomaticRetries()
                .disableRedirectHandling()
                .build();
    }

    /** Not yet logged in. */
    static BimServerClient create(String address, CloseableHttpClient http) {
        BimServerClient client = new BimServerClient(null, address, SERVICES, new DiscreetChannel(address, http));
        try {
            client.getChannel().connect(client);
        } catch (ChannelConnectionException e) {
            throw Calls.failure("connect to " + address, e);
        }
        return client;
    }

    private static SServicesMap services() {
        SServicesMap services = new SServicesMap();
        for (Class<? extends PublicInterface> api : InterfaceList.getInterfaces()) {
            services.add(
                    api == ServiceInterface.class
                            ? new SServiceInterfaceService(services, null, api)
                            : new SService(services, null, api));
        }
        services.initialize();
        return services;
    }

    /** Sends a download's token in the body. The library puts it in the address, which web servers log. */
    private static final class DiscreetChannel extends JsonChannel {
        private final CloseableHttpClient http;

        DiscreetChannel(String address, CloseableHttpClient http) {
            super(http, new Proxies(), new JsonSocketReflectorFactory(SERVICES, http), address + "/json", SERVICES);
            this.http = http;
        }

        @Override
        public InputStream getDownloadData(String address, String token, long topicId) throws IOException {
            return download(address, token, Map.of("topicId", Long.toString(topicId)));
        }

        @Override
        public InputStream getDownloadExtendedData(String address, String token, long dataId) throws IOException {
            return download(address, token, Map.of("action", "extendeddata", "edid", Long.toString(dataId)));
        }

        private InputStream download(String address, String token, Map<String, String> what) throws IOException {
            List<BasicNameValuePair> form = new ArrayList<>(List.of(new BasicNameValuePair("token", token)));
            what.forEach((name, value) -> form.add(new BasicNameValuePair(name, value)));
            HttpPost request = new HttpPost(address + "/download");
            request.setEntity(new UrlEncodedFormEntity(form));
            CloseableHttpResponse response = http.execute(request);
            if (response.getStatusLine().getStatusCode() != HttpStatus.SC_OK) {
                response.close();
                throw new IOException(response.getStatusLine().toString());
            }
            return response.getEntity().getContent();
        }
    }

    /** Turns each call of an interface into a request. */
    private static final class Proxies implements ReflectorFactory {
        @Override
        public <T extends PublicInterface> T createReflector(Class<T> api, Reflector channel) {
            return api.cast(Proxy.newProxyInstance(
                    api.getClassLoader(),
                    new Class<?>[] {api},
                    (proxy, method, values) -> channel.callMethod(
                            api.getSimpleName(),
                            method.getName(),
                            method.getReturnType(),
                            named(api, method, values))));
        }

        @Override
        public <T extends PublicInterface, K extends PublicInterface> Reflector createReflector(
                Class<K> api, T target) {
            throw new UnsupportedOperationException("Only a server answers requests");
        }

        private static KeyValuePair[] named(Class<?> api, Method method, Object[] values) {
            KeyValuePair[] named = new KeyValuePair[method.getParameterCount()];
            for (int i = 0; i < named.length; i++) {
                String name = SERVICES.getBySimpleName(api.getSimpleName())
                        .getSMethod(method.getName())
                        .getParameter(i)
                        .getName();
                named[i] = new KeyValuePair(name, values[i]);
            }
            return named;
        }
    }
}
