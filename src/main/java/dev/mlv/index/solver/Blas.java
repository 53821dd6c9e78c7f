package dev.mlv.index.solver;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ddot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsdot;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrmm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_ssyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_strmm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * OpenBLAS in one precision, on blocks of one row-major matrix in native memory. The arguments
 * {@code a}, {@code b} and {@code c} are those of BLAS, as indexes; triangles are lower.
 */
interface Blas {
  /** Makes room for the matrix. What was there before is lost. */
  void reserve(int rows, int stride);

  double get(int index);

  void put(int index, double value);

  void put(int index, double[] values);

  void syrk(int transpose, int n, int k, int alpha, int a, int beta, int c);

  void trmm(int side, int transpose, int m, int n, int alpha, int a, int b);

  double squaredNorm(int index, int length);

  /** Native memory that both precisions use in turn, and that is kept between fixings. */
  final class Memory {
    private static final int CACHE_LINE_BYTES = 64;

    private ByteBuffer bytes = ByteBuffer.allocate(0);

    ByteBuffer forElements(int count) {
      int needed = Math.multiplyExact(count, Double.BYTES);
      if (bytes.capacity() < needed) {
        // Allocates a little extra, since a window grows by a day or a member at a time.
        bytes =
            ByteBuffer.allocateDirect(needed + needed / 16 + 2 * CACHE_LINE_BYTES)
                .alignedSlice(CACHE_LINE_BYTES)
                .order(ByteOrder.nativeOrder());
      }
      return bytes;
    }
  }

  /** In doubles. */
  final class Doubles implements Blas {
    private final Memory memory;
    private DoubleBuffer matrix = DoubleBuffer.allocate(0);
    private int ld;

    Doubles(Memory memory) {
      this.memory = memory;
    }

    @Override
    public void reserve(int rows, int stride) {
      matrix = memory.forElements(rows * stride).asDoubleBuffer();
      ld = stride;
    }

    @Override
    public double get(int index) {
      return matrix.get(index);
    }

    @Override
    public void put(int index, double value) {
      matrix.put(index, value);
    }

    @Override
    public void put(int index, double[] values) {
      matrix.put(index, values);
    }

    @Override
    public void syrk(int transpose, int n, int k, int alpha, int a, int beta, int c) {
      cblas_dsyrk(CblasRowMajor, CblasLower, transpose, n, k, alpha, at(a), ld, beta, at(c), ld);
    }

    @Override
    public void trmm(int side, int transpose, int m, int n, int alpha, int a, int b) {
      cblas_dtrmm(
          CblasRowMajor,
          side,
          CblasLower,
          transpose,
          CblasNonUnit,
          m,
          n,
          alpha,
          at(a),
          ld,
          at(b),
          ld);
    }

    @Override
    public double squaredNorm(int index, int length) {
      return cblas_ddot(length, at(index), 1, at(index), 1);
    }

    private DoubleBuffer at(int index) {
      return matrix.slice(index, matrix.capacity() - index);
    }
  }

  /** In floats. */
  final class Floats implements Blas {
    private final Memory memory;
    private FloatBuffer matrix = FloatBuffer.allocate(0);
    private float[] row = new float[0];
    private int ld;

    Floats(Memory memory) {
      this.memory = memory;
    }

    @Override
    public void reserve(int rows, int stride) {
      matrix = memory.forElements(rows * stride).asFloatBuffer();
      row = new float[stride];
      ld = stride;
    }

    @Override
    public double get(int index) {
      return matrix.get(index);
    }

    @Override
    public void put(int index, double value) {
      matrix.put(index, (float) value);
    }

    @Override
    public void put(int index, double[] values) {
      for (int i = 0; i < values.length; i++) {
        row[i] = (float) values[i];
      }
      matrix.put(index, row, 0, values.length);
    }

    @Override
    public void syrk(int transpose, int n, int k, int alpha, int a, int beta, int c) {
      cblas_ssyrk(CblasRowMajor, CblasLower, transpose, n, k, alpha, at(a), ld, beta, at(c), ld);
    }

    @Override
    public void trmm(int side, int transpose, int m, int n, int alpha, int a, int b) {
      cblas_strmm(
          CblasRowMajor,
          side,
          CblasLower,
          transpose,
          CblasNonUnit,
          m,
          n,
          alpha,
          at(a),
          ld,
          at(b),
          ld);
    }

    @Override
    public double squaredNorm(int index, int length) {
      return cblas_dsdot(length, at(index), 1, at(index), 1);
    }

    private FloatBuffer at(int index) {
      return matrix.slice(index, matrix.capacity() - index);
    }
  }
}
