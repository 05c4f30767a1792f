package dev.elapse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the modules to the architecture: each may use only those before it, and only the libraries listed. */
class ModuleDependenciesTest {
    private record Layer(String folder, Set<String> libraries) {}

    private static final List<Layer> LAYERS = List.of(
            new Layer("core", Set.of()),
            new Layer("network", Set.of()),
            new Layer("appsim", Set.of("org.jctools")),
            new Layer("whoa", Set.of("org.jctools", "org.hdrhistogram", "org.tomlj")),
            new Layer("api", Set.of()),
            new Layer("junit", Set.of("org.junit.jupiter", "org.junit.platform")),
            new Layer("bench", Set.of("org.openjdk.jmh", "info.picocli", "com.fasterxml.jackson.core")),
            new Layer("calibrate", Set.of("org.hipparchus", "org.apache.commons")),
            new Layer("report", Set.of("com.fasterxml.jackson.jr")),
            new Layer("experiment", Set.of("org.hipparchus", "org.apache.commons")),
            new Layer("trace", Set.of("com.fasterxml.jackson.core")),
            new Layer("cluster", Set.of()),
            new Layer("cli", Set.of("info.picocli", "com.fasterxml.jackson.core")));

    @Test
    void modulesDependOnlyOnWhatComesBefore() throws Exception {
        Map<String, String> folders = new HashMap<>();
        for (Pom module : Pom.modules()) {
            folders.put(module.artifact(), module.folder());
        }
        assertThat(folders).containsEntry("elapse-core", "core").containsEntry("elapse-cli", "cli");

        List<String> broken = new ArrayList<>();
        for (Pom module : Pom.modules()) {
            assertThat(layerOf(module.folder()))
                    .as("the layer of " + module.folder())
                    .isNotNegative();
            for (Pom.Dependency dependency : module.dependencies()) {
                String used = dependency.group().equals("dev.elapse") ? folders.get(dependency.artifact()) : null;
                if (used == null
                        ? !mayUseLibrary(module.folder(), dependency.group())
                        : !mayUse(module.folder(), used)) {
                    broken.add(module.folder() + " -> " + dependency);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyModuleInheritsOnlyAnnotations() throws Exception {
        assertThat(Pom.parent().dependencies())
                .containsExactly(new Pom.Dependency("org.jspecify", "jspecify", "provided"));
    }

    @Test
    void theDistributionHasEveryModuleThatUsersNeed() throws Exception {
        List<Pom> modules = Pom.modules();
        Pom cli = modules.stream()
                .filter(module -> module.folder().equals("cli"))
                .findAny()
                .orElseThrow();
        assertThat(modules)
                .filteredOn(module -> module.folder().matches("api/.*|junit|bench/workloads"))
                .isNotEmpty()
                .allSatisfy(module -> assertThat(cli.dependencies())
                        .contains(new Pom.Dependency("dev.elapse", module.artifact(), "provided")));
    }

    @Test
    void theRulesRefuseWhatTheyShould() {
        assertThat(mayUse("whoa", "network")).isTrue();
        assertThat(mayUse("appsim", "network")).isFalse();
        assertThat(mayUse("network", "appsim")).isFalse();
        assertThat(mayUse("whoa", "api/mpj")).isFalse();
        assertThat(mayUseLibrary("core", "org.jctools")).isFalse();
    }

    private static boolean mayUse(String user, String used) {
        return layerOf(used) <= layerOf(user) && !(user.equals("appsim") && used.equals("network"));
    }

    private static boolean mayUseLibrary(String user, String group) {
        return LAYERS.get(layerOf(user)).libraries().contains(group);
    }

    private static int layerOf(String folder) {
        return LAYERS.stream().map(Layer::folder).toList().indexOf(folder.replaceFirst("/.*", ""));
    }
}
