// Poisson counts on a lattice of four dimensions, over a separable AR(1) field of unit variance.
template <class Type>
Type ar1_4d(objective_function<Type>* objective) {
  DATA_VECTOR(y);
  PARAMETER(atanh_phi);
  PARAMETER_ARRAY(u);

  using density::AR1;
  Type phi = tanh(atanh_phi);
  vector<Type> eta = u.vec();
  return AR1(phi, AR1(phi, AR1(phi, AR1(phi))))(u) + (exp(eta) - y * eta).sum();
}
