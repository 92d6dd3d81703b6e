/** The examples of docs/library.md. */
module example {
    requires narrowsieve.engine;
    requires org.jgrapht.core;
}
