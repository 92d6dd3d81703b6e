package narrowsieve.spark;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;

/** Opens inputs on HDFS, or on any other file system that Hadoop knows. That takes no context. */
final class HadoopFiles {
    private HadoopFiles() {}

    static InputStream open(String url, SparkConf conf) throws IOException {
        Configuration hadoop = SparkHadoopUtil.get().newConfiguration(conf);
        try {
            Path path = new Path(url);
            return path.getFileSystem(hadoop).open(path);
        } catch (RuntimeException | LinkageError e) {
            // That is how Hadoop reports a malformed URL, an unknown host, and a connector that is not installed.
            throw new IOException(e.getMessage(), e);
        }
    }
}
