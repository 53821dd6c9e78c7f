package dev.mlv.index.solver;

/** The part of a step that costs N³. Implementations keep buffers, and are not thread-safe. */
interface Kernel {
  /** A matrix Y that is read a row at a time. */
  interface Rows {
    int count();

    void read(int row, double[] into);
  }

  /**
   * For each row y of Y, its leverage yᵀ(YᵀY + diag(ridge))⁻¹y. All are NaN if the precision does
   * not suffice to factor that matrix.
   */
  double[] leverages(Rows rows, double[] ridge);
}
