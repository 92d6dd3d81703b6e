package narrowsieve.benchmarks;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import narrowsieve.internal.driver.Job;
import narrowsieve.simd.internal.Workspace;

/** Counts a sieve's multiplications by standing between a workspace and its kernel, which has no counter of its own. */
final class CountingKernel {
    private CountingKernel() {}

    /** The mean over some consecutive blocks, since the count depends on the block and on its width. */
    static long multiplicationsInABlock(Job job, int lanes, long firstSubset, int blocks) {
        Workspace space = new Workspace(job.field(), lanes, (int) job.cost().batches(), () -> {});
        long[] count = new long[1];
        try {
            Object kernel = field(space, "kernel").get(space);
            Class<?> type = field(space, "kernel").getType();
            Object counting =
                    Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
                        count[0] += switch (method.getName()) {
                            case "multiplyAdd" -> (Integer) args[6];
                            case "gates" -> ((Integer) args[5] - (Integer) args[4]) / job.fieldBits();
                            default -> 0;
                        };
                        method.setAccessible(true);
                        return method.invoke(kernel, args);
                    });
            Object elimination = field(space, "elimination").get(space);
            field(space, "kernel").set(space, counting);
            field(elimination, "kernel").set(elimination, counting);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("the workspace has changed", e);
        }
        Job.Evaluator evaluator = job.evaluator(space);
        evaluator.startTrial(0);
        count[0] = 0;
        for (long block = 0; block < blocks; block++) {
            space.selectBlock(firstSubset + block * lanes, 0, Long.MAX_VALUE);
            evaluator.addBlock(new int[job.outputs()]);
        }
        return count[0] / blocks;
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
