package dev.mlv.index.solver;

import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.store.R064Store;

/** The kernel in pure Java, on ojAlgo, for platforms where OpenBLAS does not load. */
final class PortableKernel implements Kernel {
  static {
    // Otherwise ojAlgo may greet unknown hardware on standard output, among the results.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public double[] leverages(Rows rows, double[] ridge) {
    int size = ridge.length;
    R064Store columns = R064Store.FACTORY.make(size, rows.count());
    double[] values = new double[size];
    for (int row = 0; row < rows.count(); row++) {
      rows.read(row, values);
      System.arraycopy(values, 0, columns.data, row * size, size);
    }
    R064Store gram = R064Store.FACTORY.make(size, size);
    gram.fillByMultiplying(columns, R064Store.FACTORY.transpose(columns));
    for (int i = 0; i < size; i++) {
      gram.add(i, i, ridge[i]);
    }
    double[] leverages = Vectors.filled(rows.count(), Double.NaN);
    Cholesky<Double> cholesky = Cholesky.R064.make(gram);
    if (cholesky.decompose(gram)) {
      columns.substituteForwards(R064Store.FACTORY.copy(cholesky.getL()), false, false, false);
      for (int row = 0; row < leverages.length; row++) {
        System.arraycopy(columns.data, row * size, values, 0, size);
        leverages[row] = Vectors.dot(values, values);
      }
    }
    return leverages;
  }
}
