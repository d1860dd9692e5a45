// Poisson counts over a field whose correlation falls exponentially with distance.
template <class Type>
Type spatial(objective_function<Type>* objective) {
  DATA_MATRIX(distance);
  DATA_MATRIX(x);
  DATA_VECTOR(y);
  PARAMETER_VECTOR(b);
  PARAMETER(a);
  PARAMETER(log_sigma);
  PARAMETER_VECTOR(u);

  matrix<Type> correlation(u.size(), u.size());
  for (int i = 0; i < u.size(); i++)
    for (int j = 0; j <= i; j++) correlation(i, j) = correlation(j, i) = exp(-a * distance(i, j));
  vector<Type> eta = x * b + exp(log_sigma) * u;
  return density::MVNORM(correlation)(u) + (exp(eta) - y * eta).sum();
}
