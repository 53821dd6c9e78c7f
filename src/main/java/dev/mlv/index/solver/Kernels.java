package dev.mlv.index.solver;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;

/**
 * The two precisions that a solver works in.
 *
 * @param rough good for about six digits, at twice the speed
 * @param exact in doubles
 */
record Kernels(Kernel rough, Kernel exact) {
  /** OpenBLAS, or ojAlgo where that cannot load. */
  static Kernels best() {
    if (!OpenBlas.LOADED) {
      return portable();
    }
    Blas.Memory memory = new Blas.Memory();
    return new Kernels(
        new BlasKernel(new Blas.Floats(memory)), new BlasKernel(new Blas.Doubles(memory)));
  }

  static Kernels portable() {
    Kernel kernel = new PortableKernel();
    return new Kernels(kernel, kernel);
  }

  /** Loads the library on first use, once. */
  private static final class OpenBlas {
    static final boolean LOADED = load();

    private static boolean load() {
      try {
        Loader.load(openblas_nolapack.class);
        // More threads gain little at this size, and stall badly beside any other busy process.
        openblas_nolapack.blas_set_num_threads(1);
        return true;
      } catch (LinkageError e) {
        System.err.println(
            "mlv: warning: OpenBLAS did not load, so the estimator runs on ojAlgo, many times slower: "
                + e);
        return false;
      }
    }
  }
}
