import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.opensearch.Version;
import org.opensearch.common.logging.LogConfigurator;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.InternalSettingsPreparer;
import org.opensearch.node.Node;
import org.opensearch.plugins.PluginInfo;

/** A full OpenSearch node with the HTTP API. Each argument is a setting, as name=value. */
public class Launcher {
    static class HttpNode extends Node {
        @SuppressWarnings({"rawtypes", "unchecked"})
        HttpNode(Environment environment) throws Exception {
            super(environment, plugins(), true);
        }
    }

    /** 2.x takes a plugin's class, and 3.x, which renamed it, its description. */
    @SuppressWarnings("rawtypes")
    static Collection plugins() throws Exception {
        if (Version.CURRENT.major < 3) {
            return List.of(Class.forName("org.opensearch.transport.Netty4Plugin"));
        }
        String name = "org.opensearch.transport.Netty4ModulePlugin";
        return List.of(new PluginInfo(name, "HTTP", "1", Version.CURRENT, "21", name, null, List.of(), false));
    }

    public static void main(String[] arguments) throws Exception {
        Settings.Builder settings = Settings.builder();
        for (String argument : arguments) {
            String[] setting = argument.split("=", 2);
            settings.put(setting[0], setting[1]);
        }
        LogConfigurator.setNodeName(settings.get("node.name"));
        LogConfigurator.configureWithoutConfig(settings.build());
        new HttpNode(InternalSettingsPreparer.prepareEnvironment(settings.build(), Map.of(), null, () -> "node")).start();
        // Standard input closes when whoever started us ends, however it ends.
        System.in.readAllBytes();
        Runtime.getRuntime().halt(0);
    }
}
