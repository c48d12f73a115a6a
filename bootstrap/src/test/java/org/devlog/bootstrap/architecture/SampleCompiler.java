package org.devlog.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles the samples of the architecture tests against the tests' own class path. */
final class SampleCompiler {
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

    /** It is shared, because opening every jar on the class path takes much longer than compiling a sample. */
    private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, null);

    private SampleCompiler() {}

    static synchronized void compile(Path outputFolder, List<Path> sources) {
        List<String> options = List.of("-proc:none", "-d", outputFolder.toString());
        assertThat(COMPILER.getTask(null, FILES, null, options, null, FILES.getJavaFileObjectsFromPaths(sources))
                        .call())
                .isTrue();
    }
}
