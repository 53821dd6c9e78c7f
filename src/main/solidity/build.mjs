// Compiles the contracts into the Maven build folder named by the first argument.
