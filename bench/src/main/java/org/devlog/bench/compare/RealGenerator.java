package org.devlog.bench.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Says how to run an installed generator so that it runs none of the blog's code, and prints only the content. */
interface RealGenerator {
    /** The file that the build writes into {@link #OUTPUT}. It is a list of objects with "path" and "html". */
    String LISTING = "devlog-comparison.json";

    String OUTPUT = "_compared";

    /** Changes a scratch copy of the blog. */
    void prepare(Path copy) throws IOException;

    List<String> command(Path copy);
}
