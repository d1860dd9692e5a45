// Logistic growth of trees, each with its own asymptote. The table serves every copy of its trees.
template <class Type>
Type orange_big(objective_function<Type>* objective) {
  DATA_IVECTOR(tree);  // counted from zero
  DATA_VECTOR(age);
  DATA_VECTOR(y);
  PARAMETER_VECTOR(beta);
  PARAMETER(log_sigma);
  PARAMETER(log_sigma_u);
  PARAMETER_VECTOR(u);

  const int trees = tree.maxCoeff() + 1, copies = u.size() / trees;
  vector<Type> grown = Type(1) / (Type(1) + exp(vector<Type>((Type(726) + beta(1) - age) / (Type(356) + beta(2)))));
  vector<Type> unexplained = y - (Type(192) + beta(0)) * grown;
  Type squares = 0;
  for (int copy = 0; copy < copies; copy++)
    for (int row = 0; row < y.size(); row++) {
      Type residual = unexplained(row) - u(copy * trees + tree(row)) * grown(row);
      squares += residual * residual;
    }
  return Type(u.size()) * log_sigma_u + 0.5 * u.square().sum() * exp(-2 * log_sigma_u) +
         Type(copies * y.size()) * log_sigma + 0.5 * squares * exp(-2 * log_sigma);
}
