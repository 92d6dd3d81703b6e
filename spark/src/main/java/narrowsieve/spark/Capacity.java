package narrowsieve.spark;

import org.apache.spark.SparkConf;

/**
 * What a cluster will give the application. A context is ready before its executors have registered, so
 * this goes by the settings where they tell, and else waits.
 *
 * @param slots the tasks that will be able to run at the same time
 * @param heapPerSlot the bytes of an executor's heap that fall to each of its tasks
 */
record Capacity(int slots, long heapPerSlot) {
    private static final long POLL_MILLIS = 100;

    /** Executors start together, so after this long without a new one, no more are expected. */
    private static final long QUIET_MILLIS = 3000;

    /** Stands in for dynamic allocation without a maximum. */
    private static final int UNCAPPED_EXECUTORS = 100;

    /** Spark's memory manager sets this aside for Spark's own objects. */
    private static final long RESERVED_BYTES = 300L << 20;

    /** The cluster as it is now. */
    interface Registry {
        /** The tasks that can run at the same time. */
        int slots();

        int executors();

        void pause(long millis) throws InterruptedException;
    }

    static Capacity of(SparkConf conf, Registry registry) throws InterruptedException {
        String master = conf.get("spark.master");
        if (master.equals("local") || master.startsWith("local[")) {
            return of(registry.slots(), registry.slots(), Runtime.getRuntime().maxMemory());
        }
        boolean standalone = master.startsWith("spark://") || master.startsWith("local-cluster");
        boolean dynamic = conf.getBoolean("spark.dynamicAllocation.enabled", false);
        int mostCores = standalone ? conf.getInt("spark.cores.max", Integer.MAX_VALUE) : Integer.MAX_VALUE;
        if (standalone && !dynamic) {
            awaitExecutors(conf, mostCores, registry);
        }
        int executors = registry.executors();
        int coresOfEach = conf.getInt("spark.executor.cores", 1);
        // By default a standalone executor takes all of its worker's cores.
        boolean takesAll = standalone && !conf.contains("spark.executor.cores");
        int slotsOfEach = takesAll && executors > 0 ? (registry.slots() - 1) / executors + 1 : slots(conf, coresOfEach);
        long promised;
        if (dynamic) {
            int most = conf.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
            promised = most == Integer.MAX_VALUE ? UNCAPPED_EXECUTORS : most;
        } else if (standalone) {
            promised = executors > 0 || mostCores == Integer.MAX_VALUE ? 0 : mostCores;
        } else {
            promised = conf.getInt("spark.executor.instances", 2);
        }
        long slots = Math.min(Math.min(promised, mostCores / coresOfEach) * slotsOfEach, slots(conf, mostCores));
        long heap = conf.getSizeAsMb("spark.executor.memory", "1g") << 20;
        return of(Math.max((int) slots, registry.slots()), slotsOfEach, heap);
    }

    /** A task's cores are all on one executor, so each executor's rest stays idle. */
    private static int slots(SparkConf conf, int cores) {
        return (int) Math.max(1, cores / conf.getDouble("spark.task.cpus", 1));
    }

    private static Capacity of(int slots, int slotsOfEach, long heap) {
        return new Capacity(Math.max(1, slots), Math.max(heap / 2, heap - RESERVED_BYTES) / Math.max(1, slotsOfEach));
    }

    private static void awaitExecutors(SparkConf conf, int mostCores, Registry registry) throws InterruptedException {
        long patience = conf.getTimeAsMs("spark.scheduler.maxRegisteredResourcesWaitingTime", "30s");
        int seen = 0;
        long lastArrival = 0;
        for (long waited = 0; waited < patience; waited += POLL_MILLIS) {
            int executors = registry.executors();
            if (executors != seen) {
                seen = executors;
                lastArrival = waited;
            }
            boolean complete = registry.slots() >= slots(conf, mostCores);
            if (seen > 0 && (complete || waited - lastArrival >= QUIET_MILLIS)) {
                return;
            }
            registry.pause(POLL_MILLIS);
        }
    }
}
