package dev.mlv.index.solver;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;

/**
 * The kernel on OpenBLAS. One buffer holds a lower-triangular G and, below it, Y: row-major, with
 * the same stride. A block of either is known by the index of its first element.
 */
final class BlasKernel implements Kernel {
  /** Rows start on cache lines, and blocks on whole vector registers. */
  private static final int BLOCK = 16;

  private final Blas blas;
  private int stride;

  BlasKernel(Blas blas) {
    this.blas = blas;
  }

  @Override
  public double[] leverages(Rows rows, double[] ridge) {
    int size = ridge.length;
    int count = rows.count();
    stride = roundUp(size);
    blas.reserve(size + count, stride);
    int y = at(size, 0);
    double[] values = new double[size];
    for (int row = 0; row < count; row++) {
      rows.read(row, values);
      blas.put(at(size + row, 0), values);
    }
    blas.syrk(CblasTrans, size, count, 1, y, 0, 0);
    for (int i = 0; i < size; i++) {
      blas.put(at(i, i), blas.get(at(i, i)) + ridge[i]);
    }
    // With G = LLᵀ, a leverage is |L⁻¹y|². Multiplying by the inverse is faster than solving.
    invertFactor(0, size);
    blas.trmm(CblasRight, CblasTrans, count, size, 1, 0, y);
    double[] leverages = new double[count];
    for (int row = 0; row < count; row++) {
      leverages[row] = blas.squaredNorm(at(size + row, 0), size);
    }
    return leverages;
  }

  /**
   * Replaces a diagonal block LLᵀ by L⁻¹, in halves. Nearly all the work is then in large products,
   * which takes half the time of LAPACK's two routines.
   */
  private void invertFactor(int first, int size) {
    if (size <= BLOCK) {
      invertSmallFactor(first, size);
      return;
    }
    int top = roundUp(size / 2);
    int bottom = size - top;
    int upper = at(first, first);
    int between = at(first + top, first);
    int lower = at(first + top, first + top);
    invertFactor(first, top);
    blas.trmm(CblasRight, CblasTrans, bottom, top, 1, upper, between);
    blas.syrk(CblasNoTrans, bottom, top, -1, between, 1, lower);
    invertFactor(first + top, bottom);
    blas.trmm(CblasRight, CblasNoTrans, bottom, top, 1, upper, between);
    blas.trmm(CblasLeft, CblasNoTrans, bottom, top, -1, lower, between);
  }

  /** A pivot that is not positive gives NaN, which then reaches every leverage. */
  private void invertSmallFactor(int first, int size) {
    double[][] factor = new double[size][size];
    double[][] inverseColumns = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = blas.get(at(first + i, first + j)) - Vectors.dot(factor[i], factor[j]);
        factor[i][j] = j < i ? rest / factor[j][j] : Math.sqrt(rest);
      }
      for (int j = 0; j <= i; j++) {
        double[] column = inverseColumns[j];
        column[i] = ((j == i ? 1 : 0) - Vectors.dot(factor[i], column)) / factor[i][i];
        blas.put(at(first + i, first + j), column[i]);
      }
    }
  }

  private int at(int row, int column) {
    return row * stride + column;
  }

  private static int roundUp(int size) {
    return (size + BLOCK - 1) / BLOCK * BLOCK;
  }
}
