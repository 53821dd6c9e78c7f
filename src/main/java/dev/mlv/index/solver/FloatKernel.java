package dev.mlv.index.solver;

import static org.bytedeco.openblas.global.openblas.LAPACKE_spotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_strtri_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsdot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ssyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strmm;

import java.nio.FloatBuffer;

/** OpenBLAS in floats. */
final class FloatKernel extends BlasKernel {
  private FloatBuffer y = FloatBuffer.allocate(0);
  private FloatBuffer g = FloatBuffer.allocate(0);
  private float[] rounded = new float[0];
  private int t;
  private int n;

  @Override
  void resize(int rows, int columns) {
    t = rows;
    n = columns;
    y = y.capacity() >= t * n ? y : allocate(t * n * Float.BYTES).asFloatBuffer();
    g = g.capacity() >= n * n ? g : allocate(n * n * Float.BYTES).asFloatBuffer();
    rounded = new float[n];
  }

  @Override
  void putRow(int row, double[] values) {
    for (int i = 0; i < values.length; i++) {
      rounded[i] = (float) values[i];
    }
    y.put(row * n, rounded);
  }

  @Override
  void gram(double[] ridge) {
    cblas_ssyrk(CblasRowMajor, CblasLower, CblasTrans, n, t, 1, y, n, 0, g, n);
    for (int i = 0; i < n; i++) {
      g.put(i * n + i, (float) (g.get(i * n + i) + ridge[i]));
    }
  }

  @Override
  boolean invertFactor() {
    return LAPACKE_spotrf_work(LAPACK_COL_MAJOR, LAPACK_TRIANGLE, n, g, n) == 0
        && LAPACKE_strtri_work(LAPACK_COL_MAJOR, LAPACK_TRIANGLE, (byte) 'N', n, g, n) == 0;
  }

  @Override
  void whiten() {
    cblas_strmm(
        CblasRowMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit, t, n, 1, g, n, y, n);
  }

  @Override
  double squaredNorm(int row) {
    FloatBuffer values = y.slice(row * n, n);
    return cblas_dsdot(n, values, 1, values, 1);
  }
}
