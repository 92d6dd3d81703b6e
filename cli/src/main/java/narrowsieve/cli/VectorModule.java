package narrowsieve.cli;

/**
 * Loads the Vector API into a JVM that was started without it. A manifest cannot add modules, and {@code --add-modules}
 * prints a warning on every run. The JDK has a loader for its own late modules, which the manifest exports to us.
 */
final class VectorModule implements Runnable {
    private static final String NAME = "jdk.incubator.vector";

    @Override
    public void run() {
        if (ModuleLayer.boot().findModule(NAME).isPresent()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
        } catch (ReflectiveOperationException | RuntimeException expectedOnSomeJvms) {
            // The engine then uses the scalar back end, and says which flag would help.
        }
    }
}
