package narrowsieve.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a mock cluster with a clock of its own. No master is contacted. */
class SparkCapacityTest {
    /** Four executors of eight cores, which register a second apart. */
    private static final class Arrivals implements Capacity.Registry {
        private final long first;
        private long now;

        Arrivals(long first) {
            this.first = first;
        }

        @Override
        public int slots() {
            return 8 * executors();
        }

        @Override
        public int executors() {
            return (int)
                    LongStream.range(0, 4).filter(i -> first + 1000 * i <= now).count();
        }

        @Override
        public void pause(long millis) {
            now += millis;
        }
    }

    /** An executor of 4396 MiB leaves its tasks 4096. */
    @ParameterizedTest
    @CsvSource({
        "yarn, executor.instances=50 executor.cores=4, 5000, 200, 1024, 0",
        "yarn, executor.instances=50 executor.cores=4 task.cpus=2, 5000, 100, 2048, 0",
        "yarn, executor.instances=10 executor.cores=3 task.cpus=2, 5000, 10, 4096, 0",
        "yarn, executor.instances=3 default.parallelism=200, 5000, 3, 4096, 0",
        "spark://localhost, default.parallelism=200 cores.max=64, 5000, 32, 512, 11000",
        "spark://localhost, dynamicAllocation.enabled=true executor.cores=3 task.cpus=2 cores.max=31, 5000, 10, 4096, 0",
        "yarn, app.name=defaults, 5000, 2, 4096, 0",
        "k8s://localhost, dynamicAllocation.enabled=true dynamicAllocation.maxExecutors=30, 5000, 30, 4096, 0",
        "yarn, dynamicAllocation.enabled=true executor.cores=2, 5000, 200, 2048, 0",
        "spark://localhost, dynamicAllocation.enabled=true executor.cores=8 cores.max=64, 5000, 64, 512, 0",
        "spark://localhost, app.name=defaults, 5000, 32, 512, 11000",
        "spark://localhost, cores.max=32, 5000, 32, 512, 8000",
        "spark://localhost, cores.max=1000, 5000, 32, 512, 11000",
        "spark://localhost, cores.max=1000 executor.cores=8, 99000, 1000, 512, 30000",
    })
    void countsTheExecutorsThatAreToCome(
            String master, String settings, long firstArrival, int slots, long mebibytes, long waited)
            throws InterruptedException {
        SparkConf conf = new SparkConf(false).setMaster(master).set("spark.executor.memory", "4396m");
        for (String setting : settings.split(" ", -1)) {
            String[] sides = setting.split("=", -1);
            conf.set("spark." + sides[0], sides[1]);
        }
        Arrivals cluster = new Arrivals(firstArrival);
        assertEquals(new Capacity(slots, mebibytes << 20), Capacity.of(conf, cluster));
        assertEquals(waited, cluster.now);
    }
}
