package dev.mlv.index.solver;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The kernel on OpenBLAS, in a precision that subclasses supply. Matrices are row-major. */
abstract class BlasKernel implements Kernel {
  /** LAPACK is column-major, so our lower triangle is its upper one. */
  static final byte LAPACK_TRIANGLE = 'U';

  private static final int ALIGNMENT_BYTES = 64;

  /** Makes room for Y and for a square matrix G, in buffers that are kept between calls. */
  abstract void resize(int rows, int columns);

  abstract void putRow(int row, double[] values);

  /** Sets G to YᵀY + diag(ridge). */
  abstract void gram(double[] ridge);

  /** Replaces G = LLᵀ by L⁻¹, and says whether that worked. */
  abstract boolean invertFactor();

  /** Replaces each row y by L⁻¹y. Multiplying by the inverse is faster than solving. */
  abstract void whiten();

  abstract double squaredNorm(int row);

  @Override
  public final double[] leverages(Rows rows, double[] ridge) {
    resize(rows.count(), ridge.length);
    double[] values = new double[ridge.length];
    for (int row = 0; row < rows.count(); row++) {
      rows.read(row, values);
      putRow(row, values);
    }
    gram(ridge);
    double[] leverages = Vectors.filled(rows.count(), Double.NaN);
    if (invertFactor()) {
      whiten();
      for (int row = 0; row < leverages.length; row++) {
        leverages[row] = squaredNorm(row);
      }
    }
    return leverages;
  }

  /** Native memory with some to spare, since windows grow by a day or a member at a time. */
  static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocateDirect(bytes + bytes / 16 + 2 * ALIGNMENT_BYTES)
        .alignedSlice(ALIGNMENT_BYTES)
        .order(ByteOrder.nativeOrder());
  }
}
