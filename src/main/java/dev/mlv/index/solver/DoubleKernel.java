package dev.mlv.index.solver;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dtrtri_work;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrmm;

import java.nio.DoubleBuffer;

/** OpenBLAS in doubles. */
final class DoubleKernel extends BlasKernel {
  private DoubleBuffer y = DoubleBuffer.allocate(0);
  private DoubleBuffer g = DoubleBuffer.allocate(0);
  private int t;
  private int n;

  @Override
  void resize(int rows, int columns) {
    t = rows;
    n = columns;
    y = y.capacity() >= t * n ? y : allocate(t * n * Double.BYTES).asDoubleBuffer();
    g = g.capacity() >= n * n ? g : allocate(n * n * Double.BYTES).asDoubleBuffer();
  }

  @Override
  void putRow(int row, double[] values) {
    y.put(row * n, values);
  }

  @Override
  void gram(double[] ridge) {
    cblas_dsyrk(CblasRowMajor, CblasLower, CblasTrans, n, t, 1, y, n, 0, g, n);
    for (int i = 0; i < n; i++) {
      g.put(i * n + i, g.get(i * n + i) + ridge[i]);
    }
  }

  @Override
  boolean invertFactor() {
    return LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, LAPACK_TRIANGLE, n, g, n) == 0
        && LAPACKE_dtrtri_work(LAPACK_COL_MAJOR, LAPACK_TRIANGLE, (byte) 'N', n, g, n) == 0;
  }

  @Override
  void whiten() {
    cblas_dtrmm(
        CblasRowMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit, t, n, 1, g, n, y, n);
  }

  @Override
  double squaredNorm(int row) {
    DoubleBuffer values = y.slice(row * n, n);
    return cblas_ddot(n, values, 1, values, 1);
  }
}
