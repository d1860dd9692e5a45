package org.scomber.ad.internal.kernels;

/**
 * The incubator module of the Vector API.
 *
 * <p>{@code --add-modules} makes the JVM print a warning and turns off its quickest start. So a program may instead
 * export {@code java.base/jdk.internal.module} to this library, in its manifest, and the module is then loaded when it
 * is first wanted, in the way that the JDK loads its own management agent.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final String LOADER_PACKAGE = "jdk.internal.module";

    private static boolean loaded = ModuleLayer.boot().findModule(NAME).isPresent();

    private VectorModule() {}

    /** Whether {@link #load} is worth trying. Unlike that, this takes no time. */
    public static synchronized boolean withinReach() {
        return loaded || Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule());
    }

    /** Loads the module if it can be, and says whether it is there. */
    public static synchronized boolean load() {
        if (!loaded && withinReach()) {
            try {
                Class.forName(LOADER_PACKAGE + ".Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
                loaded = true;
            } catch (ReflectiveOperationException absent) {
                return false;
            }
        }
        return loaded;
    }
}
